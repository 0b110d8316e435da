/* When GCC merges two tests, the sums between them run where the source would not have run them.
 * They are made to wrap first. */
#ifndef ERA_UNGUARDED_SUMS_H
#define ERA_UNGUARDED_SUMS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* For ifcombine, which makes `x > a + b` of `x != INT_MIN && x > a + b`. From GCC 13 it sees to
 * this itself. */
void make_unguarded_sums_wrap(function *fun);

/* For reassoc, which makes one test of the two on x in `x >= 0 && a + b < c && x < 10`. */
void make_sums_in_chains_wrap(function *fun);

} // namespace era

#endif
