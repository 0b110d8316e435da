#include "plugin/edit/quiet/judged_calls.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

const size_t MAX_SLICE = 32;

/* GCC applies what it knows of such a result wherever the string goes. */
bool measures_string(const gimple *statement)
{
    return gimple_call_builtin_p(statement, BUILT_IN_STRLEN) ||
           gimple_call_builtin_p(statement, BUILT_IN_STRNLEN);
}

/* GCC judges the sizes and numbers that are passed to these by their ranges. */
bool is_judged_by_ranges(gcall *call)
{
    tree type = gimple_call_internal_p(call) ? NULL_TREE : gimple_call_fntype(call);
    if (!type || gimple_call_noreturn_p(call) || !gimple_vuse(call) || measures_string(call) ||
        reports_error(call))
        return false;
    tree callee = gimple_call_fndecl(call);
    return gimple_call_builtin_p(call, BUILT_IN_NORMAL) ||
           (callee && (DECL_IS_OPERATOR_DELETE_P(callee) ||
                       lookup_attribute("*dealloc", DECL_ATTRIBUTES(callee)))) ||
           lookup_attribute("access", TYPE_ATTRIBUTES(type)) ||
           lookup_attribute("alloc_size", TYPE_ATTRIBUTES(type));
}

bool may_set_local_array(gimple *statement)
{
    for (unsigned i = 0; gimple_vdef(statement) && i < gimple_num_ops(statement); i++) {
        tree operand = gimple_op(statement, i);
        tree base = operand && !gimple_clobber_p(statement)
                        ? get_base_address(
                              TREE_CODE(operand) == ADDR_EXPR ? TREE_OPERAND(operand, 0) : operand)
                        : NULL_TREE;
        if (base && VAR_P(base) && auto_var_p(base))
            return true;
    }
    return false;
}

/* With the test gone, a value that it chose is certain, and a place that it set is unset. GCC then
 * warns of their use behind a later test that stands for the same, and that ERA could not decide.
 * Before inlining, any value may yet be judged. */
bool settles_a_choice(const rewrite &r, judged_calls &calls, bool is_before_inlining)
{
    basic_block fork = gimple_bb(r.place.statement);
    edge on_true = nullptr;
    edge on_false = nullptr;
    extract_true_false_edges_from_block(fork, &on_true, &on_false);
    basic_block arm = (r.finding->outcome ? on_false : on_true)->dest;
    std::vector<basic_block> dead(single_pred_p(arm) && EDGE_COUNT(arm->succs), arm);
    for (size_t next = 0; next < dead.size() && next < MAX_SLICE; next++)
        for (basic_block block = first_dom_son(CDI_DOMINATORS, dead[next]); block;
             block = next_dom_son(CDI_DOMINATORS, block))
            dead.push_back(block);
    for (gimple *statement : statements_of(dead))
        if (may_set_local_array(statement))
            return true;
    for (basic_block join = first_dom_son(CDI_DOMINATORS, fork); join;
         join = next_dom_son(CDI_DOMINATORS, join))
        for (gphi_iterator at = gsi_start_nonvirtual_phis(join);
             !gsi_end_p(at) && join != join->loop_father->header; gsi_next_nonvirtual_phi(&at))
            if (is_before_inlining || calls.use(gimple_phi_result(at.phi())))
                return true;
    return false;
}

/* Without a check GCC may unroll the loop or count its trips, and so find a range for the value. */
bool is_in_loop_with_printed_counter(gimple *statement, judged_calls &calls)
{
    for (class loop *loop = gimple_bb(statement)->loop_father; loop_outer(loop);
         loop = loop_outer(loop))
        for (gphi_iterator at = gsi_start_nonvirtual_phis(loop->header); !gsi_end_p(at);
             gsi_next_nonvirtual_phi(&at))
            if (calls.print(gimple_phi_result(at.phi())) &&
                INTEGRAL_TYPE_P(TREE_TYPE(gimple_phi_result(at.phi()))))
                return true;
    return false;
}

} // namespace

judged_calls::judged_calls(function *fun)
{
    for_each_statement(fun, [&](gimple *statement) {
        if (!is_a<gcall *>(statement) || !is_judged_by_ranges(as_a<gcall *>(statement)))
            return;
        for (tree name : slice_of(names_used_by(statement), MAX_SLICE, is_computation_or_phi)) {
            sources.add(name);
            if (formats_into_buffer(statement))
                printed.add(name);
        }
        for (std::vector<basic_block> blocks(1, gimple_bb(statement)); !blocks.empty();) {
            basic_block block = blocks.back();
            blocks.pop_back();
            for (unsigned i = above.add(block) ? 0 : EDGE_COUNT(block->preds); i-- > 0;)
                blocks.push_back(EDGE_PRED(block, i)->src);
        }
        for (class loop *loop = gimple_bb(statement)->loop_father; loop && !loops.add(loop);)
            loop = loop_outer(loop);
    });
}

/* In a loop without such calls, the branch would stand in the vectorizer's way. */
bool judged_calls::need(gimple *test)
{
    if (!above.contains(gimple_bb(test)))
        return false;
    hash_set<tree> &wanted = loops.contains(gimple_bb(test)->loop_father) ? sources : printed;
    for (tree name : slice_of(names_used_by(test), MAX_SLICE, is_computation_or_phi))
        if (wanted.contains(name) || measures_string(SSA_NAME_DEF_STMT(name)))
            return true;
    return false;
}

std::vector<basic_block> blocks_with_printed_ranges(function *fun)
{
    judged_calls calls(fun);
    std::vector<basic_block> blocks;
    for (unsigned i = 1; i < num_ssa_names; i++) {
        tree name = ssa_name(i);
        if (name && calls.print(name) && is_a<gphi *>(SSA_NAME_DEF_STMT(name)) &&
            INTEGRAL_TYPE_P(TREE_TYPE(name)) && SSA_NAME_RANGE_INFO(name))
            blocks.push_back(gimple_bb(SSA_NAME_DEF_STMT(name)));
    }
    return blocks;
}

void spare_judged_calls(function *fun, std::vector<rewrite> &rewrites, bool is_before_inlining)
{
    if (rewrites.empty())
        return;
    calculate_dominance_info(CDI_DOMINATORS);
    judged_calls calls(fun);
    /* GCC could fold a branch that stays, from a comparison of the same values. */
    hash_set<gimple *> kept_branches;
    hash_set<tree> tested;
    for (const rewrite &r : rewrites)
        if (r.kind == REWRITE_BRANCH && settles_a_choice(r, calls, is_before_inlining)) {
            kept_branches.add(r.place.statement);
            for (tree name : names_used_by(r.place.statement))
                tested.add(name);
        }
    auto would_mislead = [&](const rewrite &r) {
        if (is_gimple_call(r.place.statement) &&
            is_in_loop_with_printed_counter(r.place.statement, calls))
            return true;
        if (r.kind == REWRITE_COMPARISON && r.place.index == site::WHOLE)
            for (tree name : names_used_by(r.place.statement))
                if (tested.contains(name))
                    return true;
        if (r.kind == REWRITE_SWITCH)
            return calls.need(r.place.statement);
        if (r.kind == REWRITE_BRANCH)
            return kept_branches.contains(r.place.statement);
        if (r.kind == REWRITE_CONSTANT)
            return calls.use(replaced_name(r.place));
        /* A value that stands in for another loses its range, and an unchecked sum gains one. */
        tree changed = r.value                   ? r.value
                       : r.kind == REWRITE_CHECK ? gimple_get_lhs(r.place.statement)
                                                 : NULL_TREE;
        return changed && calls.print(changed);
    };
    rewrites.erase(std::remove_if(rewrites.begin(), rewrites.end(), would_mislead), rewrites.end());
}

} // namespace era
