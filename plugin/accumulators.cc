#include "plugin/accumulators.h"

#include "plugin/statements.h"
#include "plugin/wrapping.h"

namespace era
{

/* Such a loop starts at once, and its sums have no place in the source. */
void make_accumulators_wrap(function *fun)
{
    basic_block first = single_succ(ENTRY_BLOCK_PTR_FOR_FN(fun));
    if (!INTEGRAL_TYPE_P(TREE_TYPE(DECL_RESULT(fun->decl))) &&
        !POINTER_TYPE_P(TREE_TYPE(DECL_RESULT(fun->decl))))
        return;
    if (single_pred_p(first) && (!single_succ_p(first) || single_pred_p(single_succ(first))))
        return;
    std::vector<gassign *> sums;
    for_each_statement(fun, [&](gimple *statement) {
        auto *sum = dyn_cast<gassign *>(statement);
        if (sum && !gimple_has_location(sum) && overflow_is_undefined(sum))
            sums.push_back(sum);
    });
    for (gassign *sum : sums)
        make_wrap(sum);
}

} // namespace era
