/* What the callers of a local function know of its arguments. */
#ifndef ERA_CALL_SITES_H
#define ERA_CALL_SITES_H

#include "plugin/gcc.h"

namespace era
{

struct site_summary {
    era_summary summary;
    std::vector<tree> references; /* by term: for a read, a reference like the one that made it */
};

struct callee_facts {
    std::vector<unsigned> parameters; /* the ports: those on which a test or check depends */
    std::vector<site_summary> sites;
    bool is_viable; /* every call so far has something to say */
};

/* By the callee's DECL_UID. */
typedef std::map<unsigned, callee_facts> callee_table;

/* The functions whose callers are all known, and which could gain by it. `order` has callers first.
 */
callee_table find_callees(const std::vector<cgraph_node *> &order);

/* The value of a function's parameter on entry, or null. */
tree parameter_value(function *fun, unsigned position);

} // namespace era

#endif
