/* GCC lets two variables share a stack slot unless both are named between the same ends of scope.
 * Once it knows more, it may compute an address in one life of a variable and use it in the next,
 * where the variable is then not named at all. */
#ifndef ERA_STACK_SLOTS_H
#define ERA_STACK_SLOTS_H

#include "plugin/gcc.h"

namespace era
{

/* Makes each variable for which that may happen live to the end of the function. Returns TODO
 * flags. */
unsigned keep_stack_slots_apart(function *fun);

} // namespace era

#endif
