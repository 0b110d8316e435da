/* What is known across calls: of the results of the functions compiled so far, as GCC compiles
 * callees first, and of the arguments at a callee's sites. */
#ifndef ERA_SUMMARIES_H
#define ERA_SUMMARIES_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Whether GCC may drop or fold a call of this function without running its body, or make up a call
 * by its name, as it does of memcpy and of its support library. */
bool is_known_to_gcc(tree function);

/* Whether the value can be a port of a summary, and whether two such hold the same integers. */
bool can_be_port(tree value);
bool is_same_kind(tree a, tree b);

/* Of a function that returns: port 0 is its result, the others are these parameters. */
struct result_summary {
    era_summary summary;
    std::vector<unsigned> parameters;
    std::vector<era_type> types; /* by port; 0 for a result that is no integer or pointer */
    unsigned arity;
    bool may_stop; /* the summary may rest on a check having passed */
};

/* Whether a call that is yet to be compiled could use a summary of this function. */
bool result_is_wanted(function *fun);

/* The parameters' values on entry, and their positions. */
std::vector<std::pair<tree, unsigned>> result_ports(function *fun);

void record_result(function *fun, const era_findings &findings);

/* Null if nothing is known, or if the call is not sure to run that very body. */
const result_summary *known_result(const gcall *call);

/* The call's values for the summary's ports. The first is null if there is no result to speak of.
 */
std::vector<tree> ports_at(const gcall *call, const result_summary &known);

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

/* The value of a function's parameter on entry, or null. */
tree parameter_value(function *fun, unsigned position);

} // namespace era

#endif
