/* What a removed test said stays known to GCC for as long as its warnings could miss it.
 *
 * After `assert (i < 100)` GCC knows that `%d` prints two digits. So the test is kept as a branch
 * to a dead end, which GCC reasons with as it did with the test. The branch goes before the loop
 * passes if no warning needs it, and else after the last pass that warns. It never costs at run
 * time.
 */
#ifndef ERA_DEAD_ENDS_H
#define ERA_DEAD_ENDS_H

#include "plugin/edit/rewrite.h"

namespace era
{

/* For an empty block with no way out. */
void end_as_unreachable(basic_block block);

/* Inserts a test that is never true before the statement. */
void add_dead_end(gcond *denial, gimple *place);

/* Leads an edge that no run takes to a dead end of its own. */
void make_dead_end(edge e);

/* Call before the rewrites are applied. Before inlining, what will follow a test is not known yet,
 * so `keeps_all` is for that. */
void keep_facts_known(function *fun, const std::vector<rewrite> &rewrites, bool keeps_all);

/* From GCC 15, libstdc++ states in each size () that the size is in range. In a loop with checks
 * such a branch keeps GCC from rotating and vectorizing it, so it goes unless a warning needs it.
 * Returns
 * TODO flags. */
unsigned drop_library_assumptions(function *fun);

/* Folds the branches to dead ends; with `spares_needed`, only those that no warning needs. True if
 * it folded any. */
bool remove_dead_ends(function *fun, bool spares_needed);

} // namespace era

#endif
