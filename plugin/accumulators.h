/* GCC turns `return x + f (...)` into a loop that adds in another order, and so may overflow where
 * the source does not. It leaves those sums signed, which after inlining nothing can tell from the
 * source's own. Here they are made to wrap. */
#ifndef ERA_ACCUMULATORS_H
#define ERA_ACCUMULATORS_H

#include "plugin/gcc.h"

namespace era
{

void make_accumulators_wrap(function *fun);

} // namespace era

#endif
