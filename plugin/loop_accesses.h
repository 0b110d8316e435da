/* A loop that has lost a check is vectorized and unrolled as it was not before, and GCC then warns
 * of accesses on paths that cannot be taken. The statements that it makes keep only their place in
 * the source, so they are silenced by that. */
#ifndef ERA_LOOP_ACCESSES_H
#define ERA_LOOP_ACCESSES_H

#include "plugin/rewrite.h"

namespace era
{

/* Notes the loads and stores of each loop in which a test or check is about to go. */
void note_loop_accesses(function *fun, const std::vector<rewrite> &rewrites);
void note_loop_accesses(function *fun, const std::vector<basic_block> &tests);

/* Whether either was called for the function that is being compiled. */
bool was_edited(function *fun);

/* For after the loop passes. The original of a versioned loop keeps its warnings. */
void silence_loop_accesses(function *fun);

} // namespace era

#endif
