/* After an edit a loop may be vectorized and unrolled as it was not before, and GCC then warns
 * of accesses on paths that cannot be taken. The statements that it makes keep only their place in
 * the source, so they are silenced by that. */
#ifndef ERA_LOOP_ACCESSES_H
#define ERA_LOOP_ACCESSES_H

#include "plugin/compat/gcc.h"

namespace era
{

/* For a function that is about to be edited. */
void note_loop_accesses(function *fun);
bool was_edited(function *fun);

/* For after the loop passes. The original of a versioned loop keeps its warnings. */
void silence_loop_accesses(function *fun);

} // namespace era

#endif
