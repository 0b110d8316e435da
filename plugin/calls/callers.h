/* The paper's section 2.2: a function's entry state is the intersection of its call sites' states.
 *
 * This runs before GCC inlines and clones, and rewrites the callee at once. So no assumption is
 * left lying about for a later clone, or a merged twin, to inherit.
 */
#ifndef ERA_CALLERS_H
#define ERA_CALLERS_H

#include "plugin/lower/model.h"
#include "plugin/settings/settings.h"

namespace era
{

struct caller_hooks {
    std::function<bool(function *)> may_analyze;
    std::function<unsigned(model &, const era_findings &)> act_on; /* returns TODO flags */
    std::function<bool()> wants_reasons;
};

void learn_from_callers(const options &settings, const caller_hooks &hooks);

} // namespace era

#endif
