/* Code that compiles or links only once GCC has found something in it to be constant. */
#ifndef ERA_IMMEDIATES_H
#define ERA_IMMEDIATES_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Whether the function compiles only once GCC has found some operand or condition to be constant.
 * Unrolling a loop in full may do that, but not in a copy that is cold. */
bool needs_constants(function *fun);

/* Whether it might, to assemble or link: it has an asm with inputs, or a call that may be of a
 * function that is defined nowhere. */
bool may_need_constants(function *fun);
bool may_be_unrolled_fully(const class loop *loop);

} // namespace era

#endif
