/* GCC judges some calls by what it knows of their arguments, and warns if that changes. */
#ifndef ERA_JUDGED_CALLS_H
#define ERA_JUDGED_CALLS_H

#include "plugin/edit/rewrite.h"

namespace era
{

/* The calls that GCC might warn of, once it knows less of their arguments. */
class judged_calls
{
  public:
    explicit judged_calls(function *fun);
    bool need(gimple *test);
    bool print(tree name)
    {
        return printed.contains(name);
    }
    bool use(tree name)
    {
        return sources.contains(name);
    }

  private:
    hash_set<tree> sources; /* what their arguments are computed from */
    hash_set<tree> printed; /* the same for formatted output, whose warnings cannot be silenced */
    hash_set<basic_block> above; /* the blocks from which one can be reached */
    hash_set<class loop *> loops;
};

/* The blocks with a PHI whose recorded range formatted output needs, and GCC may not find again. */
std::vector<basic_block> blocks_with_printed_ranges(function *fun);

/* Leaves out the rewrites that would change what GCC knows of such a call in other ways. */
void spare_judged_calls(function *fun, std::vector<rewrite> &rewrites,
                        bool is_before_inlining = false);

} // namespace era

#endif
