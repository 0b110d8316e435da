/* To GCC a variable is dead from the end of its scope until it is named again: it may share its
 * stack slot, and a tail call may drop it. Once GCC knows more, it may use an address from an
 * earlier life of the variable in place of naming it. */
#ifndef ERA_STACK_SLOTS_H
#define ERA_STACK_SLOTS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* For a function that is about to be edited: each place where that might happen gets a use of the
 * address that stays. */
void keep_variables_named(function *fun);

/* GCC takes a destructor's clobber for the end of a scope too. For an edited function, once the
 * passes that gain by such clobbers have run, this removes them. */
void keep_storage_alive(function *fun);

} // namespace era

#endif
