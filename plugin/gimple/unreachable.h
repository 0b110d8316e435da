/* Branches that no run takes: those that the source states, and the dead ends that ERA leaves. */
#ifndef ERA_UNREACHABLE_H
#define ERA_UNREACHABLE_H

#include "plugin/compat/gcc.h"

namespace era
{

bool is_dead_end(basic_block block);

bool has_dead_end(const gcond *test);

/* Whether the edge leads from a test straight to __builtin_unreachable, or to a dead end. */
bool breaks_assumption(edge e);

/* Whether the statement is a test with such an edge. */
bool is_assumption(const gimple *statement);

} // namespace era

#endif
