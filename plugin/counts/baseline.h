/* The checks that GCC leaves when it is on its own. To find them the compiler forks, once the unit
 * is parsed. The child compiles it without ERA's rewrites and for no output; the parent waits. */
#ifndef ERA_BASELINE_H
#define ERA_BASELINE_H

#include "plugin/compat/gcc.h"

namespace era
{

class baseline
{
  public:
    void take();

    /* Whether this process is the child, which is to call the next three. */
    bool is_being_taken() const
    {
        return channel;
    }
    void add_function(function *fun); /* at the end of GIMPLE */
    void finish_function();           /* at the end of RTL */
    [[noreturn]] void finish();

    /* Whether GCC leaves a check with this trace. Each can be claimed once. */
    bool claim(const std::string &trace);

    bool is_known = false;
    size_t checks = 0;
    double seconds = 0; /* of the child's processor time */

  private:
    void read_from(int descriptor);

    FILE *channel = nullptr;
    std::map<std::string, size_t> in_gimple; /* how many checks have each trace */
    std::multiset<std::string> traces;
};

} // namespace era

#endif
