/* Signed sums that GCC lets overflow where the source does not, and that nothing could later tell
 * from the source's own. They are made to wrap, or kept from new uses. */
#ifndef ERA_STRAY_SUMS_H
#define ERA_STRAY_SUMS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* `++s.x` for `long x : 40` should wrap, but the front end adds in a signed type of 40 bits. */
void make_bit_field_steps_wrap(function *fun);

/* GCC is about to move `a + b` in `return f (...) + (a + b)` ahead of the call. */
void make_moved_sums_wrap(function *fun);

/* GCC turns `return x + f (...)` into a loop that adds in another order. */
void make_accumulators_wrap(function *fun);

/* GCC may have computed `a + b` ahead of its guard. PRE is about to use that for
 * `(int)((unsigned)a + (unsigned)b)`. The latter gets a mark, to be lifted after PRE. */
void keep_twin_sums_apart(function *fun);

} // namespace era

#endif
