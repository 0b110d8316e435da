#include "plugin/counts/survivors.h"

#include "plugin/words/describe.h"
#include "plugin/words/requirement.h"

namespace era
{

bool counts_as_check(gimple *statement)
{
    auto *test = dyn_cast<gcond *>(statement);
    if (!test)
        return classify_check(statement);
    gassign *flag = assignment_to(gimple_cond_lhs(test));
    return !(flag && gimple_assign_rhs_code(flag) == IMAGPART_EXPR) && failure_edge(test);
}

std::string trace_of(location_t location)
{
    std::string trace = START_OF_PLACES + describe_location(location) + " ";
    for (location_t call : inlined_calls(location))
        trace += describe_location(call) + " ";
    return trace;
}

/* A sanitizer's call becomes a branch, so in C only the place is left to go by. */
std::string trace_of(gimple *check)
{
    return (is_a<gcond *>(check) ? identity_of(check) : "") +
           trace_of(location_of(site{check, site::WHOLE}));
}

std::vector<gimple *> surviving_checks(function *fun)
{
    std::vector<int> order(n_basic_blocks_for_fn(fun));
    order.resize(pre_and_rev_post_order_compute_fn(fun, nullptr, order.data(), false));
    std::vector<gimple *> checks;
    for (int number : order)
        for (gimple *statement : statements_of({BASIC_BLOCK_FOR_FN(fun, number)}))
            if (counts_as_check(statement) &&
                (is_gimple_call(statement) || !names_used_by(statement).empty()))
                checks.push_back(statement);
    return checks;
}

} // namespace era
