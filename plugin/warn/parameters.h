/* Parameters that are equal in every call of a function whose calls are all in sight. */
#ifndef ERA_PARAMETERS_H
#define ERA_PARAMETERS_H

#include "plugin/compat/gcc.h"

namespace era
{

class equal_parameters
{
  public:
    /* Only so many parameters are compared. The pair (i, j) has the number i * LIMIT + j. */
    static const unsigned LIMIT = 8;

    /* The pairs of the call's arguments that are worth comparing. */
    static std::vector<unsigned> pairs_in(const gcall *call);

    /* The pair was found equal whenever this call is made. */
    void note(const gcall *call, unsigned pair);

    /* The parameters that are equal in all calls, and not just because each call visibly passes one
     * thing twice. */
    std::vector<std::pair<tree, tree>> of(tree function);

  private:
    hash_map<const gimple *, uint64_t> pairs; /* by call, a bit for each */
};

} // namespace era

#endif
