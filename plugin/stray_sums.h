/* Signed sums that GCC lets overflow where the source does not, and that nothing could later tell
 * from the source's own. They are made to wrap. */
#ifndef ERA_STRAY_SUMS_H
#define ERA_STRAY_SUMS_H

#include "plugin/gcc.h"

namespace era
{

/* GCC turns `return x + f (...)` into a loop that adds in another order. */
void make_accumulators_wrap(function *fun);

/* ifcombine is about to make `x > a + b` of `x != INT_MIN && x > a + b`. From GCC 13 it sees to
 * this itself. */
void make_unguarded_sums_wrap(function *fun);

/* GCC may have computed `a + b` ahead of its guard. PRE is about to use that for
 * `(int)((unsigned)a + (unsigned)b)`. */
void make_twin_sums_wrap(function *fun);

} // namespace era

#endif
