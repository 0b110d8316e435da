/* What the callers of a local function know of its arguments. */
#ifndef ERA_CALL_SITES_H
#define ERA_CALL_SITES_H

#include "plugin/lower/premises/summaries.h"

namespace era
{

/* The functions whose callers are all known, and which could gain by it. `order` has callers first.
 */
callee_table find_callees(const std::vector<cgraph_node *> &order);

} // namespace era

#endif
