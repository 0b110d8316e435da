/* Lowering of control flow. */
#include "plugin/lower/lower.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/unreachable.h"

namespace era
{
namespace
{

bool is_tracked(gphi *phi)
{
    tree result = gimple_phi_result(phi);
    return !virtual_operand_p(result) && is_supported_type(TREE_TYPE(result));
}

era_span span_from(uint32_t first, uint32_t end)
{
    return {first, end - first};
}

} // namespace

lowering::lowering(model &m)
    : m(m), pointer_type(era_integer_type(POINTER_SIZE, false)), names(num_ssa_names),
      block_numbers(last_basic_block_for_fn(m.fun)), ideals(m.fun)
{
}

/* In reverse postorder a name is lowered before its uses, those in PHIs aside. */
void lowering::number_blocks()
{
    std::vector<int> order(n_basic_blocks_for_fn(m.fun));
    int count = pre_and_rev_post_order_compute_fn(m.fun, nullptr, order.data(), false);
    m.blocks.assign(m.callers ? m.callers->sites.size() + 2 : 1, ENTRY_BLOCK_PTR_FOR_FN(m.fun));
    for (int i = 0; i < count; i++) {
        block_numbers[order[i]] = m.blocks.size();
        m.blocks.push_back(BASIC_BLOCK_FOR_FN(m.fun, order[i]));
    }
}

void lowering::lower_use(gimple *user, int index, tree value)
{
    if (m.before_inlining || TREE_CODE(value) != SSA_NAME || !INTEGRAL_TYPE_P(TREE_TYPE(value)) ||
        !is_supported_type(TREE_TYPE(value)) || SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value) ||
        has_single_use(value))
        return;
    era_statement use = {};
    use.kind = ERA_USE;
    use.args[0] = operand_of(value);
    use.type = type_of(use.args[0]);
    use.source = m.add_site(user, index);
    emit(use);
}

void lowering::lower_phis(basic_block block, era_block &lowered)
{
    uint32_t first = m.flow.phis.count;
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at)) {
        if (!is_tracked(at.phi()))
            continue;
        tree result = gimple_phi_result(at.phi());
        bool replaceable =
            !m.before_inlining && !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result) && !single_pred_p(block);
        era_add_phi(&m.flow, {variable_of(result), replaceable ? m.add_site(at.phi()) : 0});
    }
    lowered.phis = span_from(first, m.flow.phis.count);
}

void lowering::lower_statement(gimple *statement)
{
    bool modelled = false;
    if (auto *assignment = dyn_cast<gassign *>(statement))
        modelled = lower_assignment(assignment);
    else if (auto *call = dyn_cast<gcall *>(statement))
        modelled = lower_call(call);
    else if (gimple_code(statement) == GIMPLE_RETURN && gimple_op(statement, 0))
        lower_use(statement, 0, gimple_op(statement, 0));
    if (!modelled)
        lower_opaque(statement);
    for (gassign *test : m.supposed)
        if (test == statement)
            emit_relation(ERA_ASSUME,
                          lower_comparison(gimple_assign_rhs_code(test), gimple_assign_rhs1(test),
                                           gimple_assign_rhs2(test)),
                          ERA_IS_WANTED);
    if (is_a<gcall *>(statement))
        recall_result(as_a<gcall *>(statement));
    if (is_a<greturn *>(statement) && m.summarizes_result)
        summarize_result(as_a<greturn *>(statement));
}

void lowering::lower_test(gcond *test, era_block &lowered)
{
    if (m.trusts_branches)
        assume_ideal(ideals.before(test));
    if (!is_supported_type(TREE_TYPE(gimple_cond_lhs(test))))
        return;
    relation r =
        lower_comparison(gimple_cond_code(test), gimple_cond_lhs(test), gimple_cond_rhs(test));
    bool already_folded =
        CONSTANT_CLASS_P(gimple_cond_lhs(test)) && CONSTANT_CLASS_P(gimple_cond_rhs(test));
    lowered.exit = ERA_EXIT_TEST;
    lowered.is_check = failure_edge(test);
    lowered.op = r.op;
    lowered.args[0] = r.left;
    lowered.args[1] = r.right;
    lowered.source = already_folded || has_dead_end(test) ? 0 : m.add_site(test);
}

/* Groups the labels by their edge: cases[i] is for the block's i-th successor. */
void lowering::lower_switch(gswitch *choice, era_block &lowered, std::vector<era_span> &cases)
{
    tree index = gimple_switch_index(choice);
    if (!is_supported_type(TREE_TYPE(index)))
        return;
    if (m.trusts_branches)
        assume_ideal(ideals.before(choice));
    lowered.exit = ERA_EXIT_SWITCH;
    lowered.args[0] = operand_of(index);
    lowered.source = m.add_site(choice, 0);

    hash_map<basic_block, unsigned> successor_numbers;
    for (unsigned i = 0; i < cases.size(); i++)
        successor_numbers.put(EDGE_SUCC(current, i)->dest, i);
    auto span_of = [&](unsigned label) -> era_span & {
        return cases[*successor_numbers.get(gimple_switch_label_bb(m.fun, choice, label))];
    };
    lowered.cases = {m.flow.cases.count, gimple_switch_num_labels(choice) - 1};
    for (unsigned label = 1; label <= lowered.cases.count; label++) {
        span_of(label).count++;
        era_add_case(&m.flow, {});
    }
    uint32_t first = lowered.cases.first;
    for (era_span &span : cases) {
        span.first = first;
        first += span.count;
        span.count = 0;
    }
    for (unsigned label = 1; label <= lowered.cases.count; label++) {
        tree entry = gimple_switch_label(choice, label);
        auto bound = [&](tree value) {
            return m.constant_of(fold_convert(TREE_TYPE(index), value));
        };
        era_span &span = span_of(label);
        m.flow.cases.at[span.first + span.count++] = {
            bound(CASE_LOW(entry)), bound(CASE_HIGH(entry) ? CASE_HIGH(entry) : CASE_LOW(entry)),
            m.add_site(choice, static_cast<int>(label))};
    }
}

/* `last` is the block's last statement. If that can throw, it has run only on the normal edge. */
void lowering::lower_edge(edge e, gimple *last, era_edge lowered)
{
    uint32_t first = m.flow.statements.count;
    if (m.trusts_branches && last && is_a<gcond *>(last))
        assume_ideal(ideals.on(e));
    if (m.trusts_branches && block_numbers[e->dest->index])
        assume_ideal(ideals.entering(e));
    if (last && is_a<gcond *>(last) && m.context.level >= ERA_LEVEL_ORDER)
        assume_order_of_lengths(e);
    summarize_stores(nullptr, e);
    if (last && stmt_can_throw_internal(m.fun, last) && (e->flags & EDGE_FALLTHRU))
        lower_statement(last);
    else if (last && stmt_can_throw_internal(m.fun, last))
        lower_opaque(last);

    lowered.first_move = m.flow.moves.count;
    bool stays = block_numbers[e->dest->index] && e->src != end;
    lowered.to = stays ? block_numbers[e->dest->index] : way_out;
    for (gphi_iterator at = gsi_start_phis(e->dest); !gsi_end_p(at); gsi_next(&at)) {
        if (!is_tracked(at.phi()) || !stays)
            continue;
        tree argument = PHI_ARG_DEF_FROM_EDGE(at.phi(), e);
        era_add_move(&m.flow, e->flags & EDGE_ABNORMAL ? 0 : operand_of(argument));
        if (single_succ_p(e->dest) && single_succ(e->dest) == EXIT_BLOCK_PTR_FOR_FN(m.fun))
            lower_use(at.phi(), static_cast<int>(e->dest_idx), argument);
    }
    lowered.statements = span_from(first, m.flow.statements.count);
    era_add_edge(&m.flow, lowered);
}

static era_edge_kind kind_of_edge(function *fun, edge e, const era_block &from, gimple *last)
{
    if (e->flags & EDGE_ABNORMAL)
        return ERA_EDGE_ABNORMAL;
    if (from.exit == ERA_EXIT_TEST)
        return e->flags & EDGE_TRUE_VALUE ? ERA_EDGE_TRUE : ERA_EDGE_FALSE;
    if (from.exit == ERA_EXIT_SWITCH)
        return gimple_switch_default_bb(fun, as_a<gswitch *>(last)) == e->dest ? ERA_EDGE_DEFAULT
                                                                               : ERA_EDGE_CASE;
    return ERA_EDGE_ALWAYS;
}

void lowering::lower_block(basic_block block)
{
    era_block lowered = {};
    uint32_t first = m.flow.statements.count;
    gimple *last = nullptr;
    unsigned position = 0;
    std::vector<era_span> cases;
    current = block;
    if (block != ENTRY_BLOCK_PTR_FOR_FN(m.fun)) {
        lower_phis(block, lowered);
        last = gsi_stmt(gsi_last_nondebug_bb(block));
    } else if (m.callers) {
        lowered.phis = lower_entry_phis();
    }
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); last && !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
        gimple *statement = gsi_stmt(at);
        gimple_set_uid(statement, position++);
        summarize_stores(statement, nullptr);
        if (m.callees && is_a<gcall *>(statement))
            summarize_call_site(as_a<gcall *>(statement));
        if (auto *test = dyn_cast<gcond *>(statement)) {
            lower_test(test, lowered);
        } else if (auto *choice = dyn_cast<gswitch *>(statement)) {
            cases.resize(EDGE_COUNT(block->succs));
            lower_switch(choice, lowered, cases);
        } else if (statement != last || !stmt_can_throw_internal(m.fun, last)) {
            lower_statement(statement);
        }
    }
    lowered.statements = span_from(first, m.flow.statements.count);

    uint32_t first_edge = m.flow.edges.count;
    for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
        edge e = EDGE_SUCC(block, i);
        if (e->dest != EXIT_BLOCK_PTR_FOR_FN(m.fun))
            lower_edge(e, last,
                       {m.flow.blocks.count,
                        0,
                        {},
                        cases.empty() ? era_span{} : cases[i],
                        0,
                        static_cast<uint8_t>(kind_of_edge(m.fun, e, lowered, last))});
    }
    if (m.callers)
        lower_recursion(block);
    lowered.edges = span_from(first_edge, m.flow.edges.count);
    era_add_block(&m.flow, lowered);
}

void lowering::run()
{
    number_blocks();
    if (m.callers)
        lower_entry();
    while (m.flow.blocks.count < m.blocks.size())
        lower_block(m.blocks[m.flow.blocks.count]);
    describe_variables();
}

void lower_function(model &m)
{
    lowering(m).run();
}

} // namespace era
