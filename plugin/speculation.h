/* Notices when GCC takes the guard off an operation that may be undefined.
 *
 * It turns `n != 0 && a + b < n` into `a + b < n`, and leaves no trace that the sum was ever
 * guarded. So the passes that merge tests are watched as they run.
 */
#ifndef ERA_SPECULATION_H
#define ERA_SPECULATION_H

#include "plugin/gcc.h"

namespace era
{

/* Whether some operands make the operation undefined, under the flags in force. */
bool can_be_undefined(const gassign *assignment);

/* Whether GCC gave the SSA name this identifier. */
bool is_called(tree name, const char *identifier);

/* A tail recursion that GCC made a loop adds in another order than the source, and may wrap. */
bool is_accumulator(tree name);

void watch_for_lost_guards(const char *plugin_name);

/* Whether that has happened anywhere in the function that is being compiled. */
bool has_lost_a_guard(function *fun);

/* Whether, beyond that, a whole branch on such an operation may have lost its guard. */
bool may_run_unguarded_tests(function *fun);

} // namespace era

#endif
