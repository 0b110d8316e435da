/* What a guard may do. It runs where the program might have done none of it, so each operation must
 * be harmless in any state and on any target. Whatever is not listed here is left in the loop. */
#ifndef ERA_HARMLESS_H
#define ERA_HARMLESS_H

#include "plugin/gcc.h"

namespace era
{

/* A guard stands before its loop for a while without its branches. No other may build on it. */
void mark_as_guard_code(gimple *statement);
bool is_guard_code(const gimple *statement);

/* Integer arithmetic that cannot trap, raises no flag and calls no library. */
bool is_harmless_operation(const gassign *assignment);

/* A load that is safe wherever it stands: of a fixed place inside a variable with static storage.
 */
bool is_harmless_load(const gassign *load);

/* A `bool` in the inactive arm of a union may be 200. */
bool may_load_invalid_value(const gassign *load);

/* Whether a branch on the value could be the first thing to depend on bits that were never set. */
bool may_be_unset(tree value, basic_block where);

/* Whether the statement compiles only if GCC goes on to optimize it, as a copy that is kept for the
 * rare case will not be. */
bool needs_optimizing(gimple *statement);

} // namespace era

#endif
