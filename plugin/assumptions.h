/* Facts that the user states by a branch to __builtin_unreachable.
 *
 * Most reach the analysis as branches. But GCC's range passes turn a comparison with a constant
 * into the recorded range of a name and drop the branch, and that range may also rest on the very
 * error that a check is there to catch. So what was stated is noted before those passes run.
 */
#ifndef ERA_ASSUMPTIONS_H
#define ERA_ASSUMPTIONS_H

#include "plugin/gcc.h"

namespace era
{

/* Whether the edge leads from a test straight to __builtin_unreachable. */
bool breaks_assumption(edge e);

/* Whether the statement is a test with such an edge. */
bool is_assumption(const gimple *statement);

/* `name code bound`, for LE_EXPR, GE_EXPR and NE_EXPR; `(name & bound) == 0` for BIT_AND_EXPR. */
struct stated_bound {
    tree_code code;
    era_int bound;
};

/* What was stated of an integer name on every path from its definition. */
std::vector<stated_bound> stated_bounds(function *fun, tree name);

/* Whether the recorded range of a parameter, load or call may rest on an assumption that some runs
 * avoid. */
bool is_bounded_on_some_paths(function *fun, tree name);

void watch_assumptions(const char *plugin_name);

} // namespace era

#endif
