#include "plugin/inlining/weights.h"

#include "plugin/compat/summaries.h"
#include "plugin/gimple/statements.h"
#include "plugin/inlining/checking_code.h"

#include <tree-inline.h>

namespace era
{
namespace
{

/* The entry of GCC's table for what inlining is expected to remove, such as the prologue. */
const unsigned UNLESS_INLINED = 1;

/* Each inlined copy brings the checks along, and a call costs little beside so many. */
const int MAX_FREE_TESTS = 8, TEST_SIZE = 4;

bool is_parameter(tree value)
{
    return TREE_CODE(value) == PARM_DECL ||
           (TREE_CODE(value) == SSA_NAME && SSA_NAME_IS_DEFAULT_DEF(value));
}

/* How many halves of the statement GCC expects to be left after inlining. */
int halves_left_of(gimple *statement)
{
    if (!is_gimple_assign(statement) || gimple_num_ops(statement) != 2)
        return 2;
    tree base = get_base_address(gimple_assign_rhs1(statement));
    if (base && is_parameter(base))
        return 0;
    return base && TREE_CODE(base) == MEM_REF && is_parameter(TREE_OPERAND(base, 0)) ? 1 : 2;
}

/* The entries differ in the conditions under which their code runs. Each gives up its share. */
void shrink_table(ipa_fn_summary &summary, int size)
{
    int total = 0;
    for (unsigned i = 0; i < summary.size_time_table.length(); i++)
        total += i == UNLESS_INLINED ? 0 : summary.size_time_table[i].size;
    size = std::min(size, total);
    for (unsigned i = 0; i < summary.size_time_table.length() && size; i++) {
        size_time_entry &entry = summary.size_time_table[i];
        if (i == UNLESS_INLINED || !entry.size)
            continue;
        int share = static_cast<int>(int64_t{size} * entry.size / total);
        total -= entry.size;
        size -= share;
        entry.time *=
            profile_probability::always().apply_scale(entry.size - share, entry.size).to_sreal();
        entry.size -= share;
    }
}

} // namespace

bool may_gain_by_discount(function *fun)
{
    cgraph_node *node = cgraph_node::get(fun->decl);
    ipa_fn_summary *summary = node && ipa_fn_summaries ? ipa_fn_summaries->get(node) : nullptr;
    return summary && summary->inlinable && !TREE_THIS_VOLATILE(fun->decl) &&
           (node->callers || node->address_taken || node->has_aliases_p() || flag_lto) &&
           !checking_code_of(fun).empty();
}

inlining_sizes discount_checks(function *fun)
{
    cgraph_node *node = cgraph_node::get(fun->decl);
    ipa_fn_summary *summary = ipa_fn_summaries ? ipa_fn_summaries->get(node) : nullptr;
    if (!summary || summary->size_time_table.length() <= UNLESS_INLINED)
        return {0, 0};
    ipa_size_summary *sizes = ipa_size_summaries->get(node);
    int before = sizes->size;
    int halves = 0;
    int tests = 0;
    for (gimple *statement : checking_code_of(fun)) {
        if (is_a<gcond *>(statement) && ++tests > MAX_FREE_TESTS)
            halves -= 2 * TEST_SIZE;
        cgraph_edge *call = is_gimple_call(statement) ? node->get_edge(statement) : nullptr;
        ipa_call_summary *cost = call ? ipa_call_summaries->get(call) : nullptr;
        if (cost && !call->speculative)
            cost->call_stmt_size = cost->call_stmt_time = 0;
        else if (!is_gimple_call(statement))
            halves += estimate_num_insns(statement, &eni_size_weights) * halves_left_of(statement);
    }
    shrink_table(*summary, std::max(halves, 0) * ipa_fn_summary::size_scale / 2);
    ipa_update_overall_fn_summary(node);
    sizes->self_size = sizes->size;
    return {before, sizes->size};
}

void silence_inlined_accesses(function *fun, const std::set<unsigned> &discounted)
{
    for_each_statement(fun, [&](gimple *statement) {
        tree scope = is_gimple_assign(statement) && gimple_vuse(statement) ? gimple_block(statement)
                                                                           : NULL_TREE;
        while (scope && TREE_CODE(scope) == BLOCK && !inlined_function_outer_scope_p(scope))
            scope = BLOCK_SUPERCONTEXT(scope);
        tree origin = scope && TREE_CODE(scope) == BLOCK ? block_ultimate_origin(scope) : NULL_TREE;
        if (origin && DECL_P(origin) && discounted.count(DECL_UID(origin)))
            silence_all(statement);
    });
}

} // namespace era
