/* What an inner loop computes in the same way each time that an outer loop enters it. */
#ifndef ERA_SAME_EACH_RUN_H
#define ERA_SAME_EACH_RUN_H

#include "plugin/gimple/checks.h"

namespace era
{

/* A run of the inner loop that leaves by one of `ends` has passed each of `checks` for all the
 * values that any later run will give it, until the outer loop is left. */
struct repeated_checks {
    std::vector<branch_check> checks;
    std::vector<edge> ends;
};

repeated_checks find_repeated_checks(class loop *inner, class loop *outer);

} // namespace era

#endif
