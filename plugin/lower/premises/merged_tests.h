/* Which branches may run where the source would not have run them.
 *
 * In `x >= 0 && a + b < c && x < n` GCC may merge the first test into the last. The one between
 * then runs for a negative x too, on a sum that may overflow, and its outcome does not matter. No
 * trace is left. But it can only happen in a chain of tests that share a way out and have no
 * effects between them, so any branch in such a chain is taken to have lost a guard.
 */
#ifndef ERA_MERGED_TESTS_H
#define ERA_MERGED_TESTS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Whether the block does more than compute and load. */
bool has_effects(basic_block block, bool but_stores = false);

bool may_run_unguarded(gcond *test);

/* Whether the source ran the test that `earlier` leaves, if the program gets to `later`. That is
 * the same edge, or another that leaves a test and can only be reached through the first. */
bool is_past_any_guard(edge earlier, edge later);

} // namespace era

#endif
