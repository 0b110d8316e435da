/* Facts that are stated by a branch to __builtin_unreachable.
 *
 * The analysis learns them from the branch, and never from the ranges that GCC records for names:
 * those may rest on the very error that a check is there to catch, or hold on one path only. But
 * GCC turns a comparison with a constant into such a range, and drops its branch. So that branch
 * first gets a twin, in which GCC cannot see the constant.
 */
#ifndef ERA_ASSUMPTIONS_H
#define ERA_ASSUMPTIONS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Gives each stated bound its twin. Returns TODO flags. */
unsigned repeat_stated_bounds(function *fun);

/* assume_attribute.cc: the same for the conditions of `[[assume]]`. The first must run before any
 * of GCC's optimizations. */
unsigned keep_assumed_memory(function *fun);
unsigned repeat_assumed_conditions(function *fun);

/* Shows the analysis what the twins say. From here on they are dead ends; see dead_ends.h. Returns
 * TODO flags. */
unsigned reveal_stated_bounds(function *fun);

} // namespace era

#endif
