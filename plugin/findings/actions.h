/* What a rewrite or a guard does, in words. */
#ifndef ERA_ACTIONS_H
#define ERA_ACTIONS_H

#include "plugin/edit/rewrite.h"

namespace era
{

/* With `internals`, also what the source has no words for. */
std::string action_of(const rewrite &r, bool internals);
std::string condition_of_guard(const std::vector<gassign *> &tests, bool internals, size_t room);

} // namespace era

#endif
