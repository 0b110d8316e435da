/* Lowering of what crosses calls: summaries to make, and summaries to recall.
 *
 * A function whose callers are known starts with a branch for each call site, and their join:
 *
 *     entry --> recall site 1 --> PHIs of the parameters --> the function's own blocks
 *          \--> recall site 2 --/                     ^-- from before each recursive call
 *
 * So the entry state is an ordinary intersection, and recursion an ordinary loop.
 */
#include "plugin/lower/lower.h"
#include "plugin/lower/premises/summaries.h"

namespace era
{

/* Consecutive variables that hold the values. A null value is unknown, of the given type. */
era_variable lowering::lower_ports(const std::vector<tree> &values, era_type type_if_unknown)
{
    std::vector<era_operand> operands;
    operands.reserve(values.size());
    for (tree value : values)
        operands.push_back(value ? operand_of(value) : 0);
    era_variable first = m.flow.variables.count;
    for (era_operand operand : operands) {
        era_statement copy = {};
        copy.kind = operand ? ERA_COPY : ERA_HAVOC;
        copy.type = operand ? type_of(operand) : type_if_unknown;
        copy.target = new_variable(copy.type);
        copy.args[0] = operand;
        emit(copy);
    }
    return first;
}

void lowering::emit_summarize(gimple *place, const std::vector<tree> &values, uint8_t flags)
{
    era_statement summarize = {};
    summarize.kind = ERA_SUMMARIZE;
    summarize.flags = flags;
    summarize.symbol = lower_ports(values, ERA_BOOLEAN);
    summarize.origin = values.size();
    summarize.source = m.add_site(place);
    emit(summarize);
}

void lowering::emit_recall(const era_summary &summary, era_variable first_port)
{
    era_statement recall = {};
    recall.kind = ERA_RECALL;
    recall.symbol = first_port;
    recall.origin = era_add_summary(&m.flow, &summary);
    emit(recall);
}

void lowering::summarize_result(greturn *statement)
{
    tree result = gimple_return_retval(statement);
    bool is_port = result && is_gimple_val(result) &&
                   !DECL_BY_REFERENCE(DECL_RESULT(m.fun->decl)) &&
                   is_same_kind(result, DECL_RESULT(m.fun->decl));
    std::vector<tree> values(1, is_port ? result : NULL_TREE);
    for (const auto &port : result_ports(m.fun))
        values.push_back(port.first);
    emit_summarize(statement, values, 0);
}

void lowering::recall_result(gcall *call)
{
    const result_summary *known = m.recalls_results ? known_result(call) : nullptr;
    if (!known)
        return;
    m.recalled_calls.push_back(call);
    emit_recall(known->summary,
                lower_ports(ports_at(call, *known),
                            known->types[0] ? known->types[0] : era_type{ERA_BOOLEAN}));
}

void lowering::summarize_call_site(gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    auto entry = callee ? m.callees->find(DECL_UID(callee)) : m.callees->end();
    if (entry == m.callees->end() || !entry->second.is_viable || callee == m.fun->decl)
        return;
    std::vector<tree> values;
    for (unsigned position : entry->second.parameters)
        values.push_back(gimple_call_arg(call, position));
    emit_summarize(call, values, ERA_WITH_MEMORY);
}

/* One of the two arguments is null. */
void lowering::summarize_stores(gimple *before, edge taken)
{
    for (const watched_store &watched : m.watched_stores)
        if (watched.taken == taken && (taken || watched.store == before))
            emit_summarize(watched.store, {gimple_assign_rhs1(watched.store)}, 0);
}

/* The reads in a caller's summary get this function's symbols. */
era_summary lowering::adopt(const site_summary &site)
{
    era_summary summary = site.summary;
    for (unsigned i = 0; i < summary.term_count; i++) {
        era_summary_term &entry = summary.terms[i];
        if (entry.term.op != ERA_READ)
            continue;
        era_statement access = {};
        access.kind = ERA_LOAD;
        access.type = entry.term.type;
        m.memory.describe(access, site.references[i]);
        entry.term.symbol = access.symbol;
        entry.origin = access.origin;
    }
    return summary;
}

void lowering::lower_entry()
{
    const callee_facts &callers = *m.callers;
    auto sites = static_cast<uint32_t>(callers.sites.size());
    current = ENTRY_BLOCK_PTR_FOR_FN(m.fun);
    era_block fork = {};
    fork.edges = {0, sites};
    for (uint32_t site = 1; site <= sites; site++)
        era_add_edge(&m.flow, {0, site, {}, {}, 0, ERA_EDGE_ALWAYS});
    era_add_block(&m.flow, fork);

    for (const site_summary &site : callers.sites) {
        era_block recall = {};
        uint32_t first_move = m.flow.moves.count;
        era_variable first_port = m.flow.variables.count;
        for (unsigned position : callers.parameters)
            era_add_move(&m.flow,
                         new_variable(m.type_of(TREE_TYPE(parameter_value(m.fun, position)))));
        recall.statements = {m.flow.statements.count, 1};
        emit_recall(adopt(site), first_port);
        recall.edges = {
            era_add_edge(&m.flow,
                         {m.flow.blocks.count, sites + 1, {}, {}, first_move, ERA_EDGE_ALWAYS}),
            1};
        era_add_block(&m.flow, recall);
    }
}

era_span lowering::lower_entry_phis()
{
    era_span phis = {m.flow.phis.count, static_cast<uint32_t>(m.callers->parameters.size())};
    for (unsigned position : m.callers->parameters)
        era_add_phi(&m.flow, {variable_of(parameter_value(m.fun, position)), 0});
    return phis;
}

/* For a block that goes straight to a recursive call. */
void lowering::lower_recursion(basic_block block)
{
    auto *call = single_succ_p(block) ? safe_dyn_cast<gcall *>(gsi_stmt(
                                            gsi_start_nondebug_after_labels_bb(single_succ(block))))
                                      : nullptr;
    if (!call || gimple_call_fndecl(call) != m.fun->decl)
        return;
    uint32_t first = m.flow.statements.count;
    m.is_recursive = true;
    std::vector<tree> arguments;
    arguments.reserve(ERA_MAX_PORTS);
    for (unsigned position : m.callers->parameters)
        arguments.push_back(gimple_call_arg(call, position));
    era_statement reenter = {};
    reenter.kind = ERA_REENTER;
    reenter.flags = ERA_WITH_MEMORY;
    reenter.symbol = lower_ports(arguments, ERA_BOOLEAN);
    reenter.origin = arguments.size();
    emit(reenter);
    uint32_t first_move = m.flow.moves.count;
    ERA_FOR_SPAN(port, era_ports_of(&m.flow, &reenter))
        era_add_move(&m.flow, port);
    era_add_edge(&m.flow, {m.flow.blocks.count,
                           static_cast<uint32_t>(m.callers->sites.size() + 1),
                           {first, m.flow.statements.count - first},
                           {},
                           first_move,
                           ERA_EDGE_ALWAYS});
}

} // namespace era
