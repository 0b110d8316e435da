#include "plugin/calls/callers.h"

#include "plugin/calls/call_sites.h"
#include "plugin/findings/names.h"
#include "plugin/lower/lower.h"
#include "plugin/lower/premises/summaries.h"
#include "plugin/words/describe.h"

#include <ipa-utils.h>
#include <tree-cfgcleanup.h>
#include <tree-into-ssa.h>

namespace era
{
namespace
{

/* Paths that are kept apart count as sites of their own. */
const size_t MAX_SUMMARIES = 24;

bool passes_what_is_expected(const gcall *call, tree callee, const callee_facts &facts)
{
    if (gimple_call_num_args(call) != static_cast<unsigned>(list_length(DECL_ARGUMENTS(callee))) ||
        gimple_call_fndecl(call) != callee ||
        !types_compatible_p(gimple_call_fntype(call), TREE_TYPE(callee)))
        return false;
    return std::all_of(facts.parameters.begin(), facts.parameters.end(), [&](unsigned position) {
        tree argument = gimple_call_arg(call, position);
        return is_gimple_val(argument) &&
               is_same_kind(argument,
                            chain_index(static_cast<int>(position), DECL_ARGUMENTS(callee)));
    });
}

/* Leaves out the reads that the callee could not make sense of. */
site_summary make_portable(const model &m, const era_summary &summary)
{
    site_summary site = {summary, {}};
    site.summary.term_count = 0;
    for (unsigned i = 0; i < summary.term_count; i++) {
        const era_summary_term &entry = summary.terms[i];
        tree reference = entry.term.op == ERA_READ ? m.memory.anonymous(entry.origin) : NULL_TREE;
        if (entry.term.op == ERA_READ && !reference)
            continue;
        site.summary.terms[site.summary.term_count++] = entry;
        site.references.push_back(reference);
    }
    return site;
}

/* Gives each recursive call a block of its own, entered from one that has no other way out. */
bool isolate_recursive_calls(cgraph_node *node)
{
    bool is_recursive = false;
    for (cgraph_edge *call = node->callees; call; call = call->next_callee) {
        if (call->callee != node)
            continue;
        gimple_stmt_iterator before = gsi_for_stmt(call->call_stmt);
        gsi_prev(&before);
        split_block(gimple_bb(call->call_stmt), gsi_end_p(before) ? nullptr : gsi_stmt(before));
        is_recursive = true;
    }
    return is_recursive;
}

/* Without its checks a body may equal another, while the ranges and summaries that GCC has for it,
 * and for its callers, do not. GCC takes two functions to differ if their attributes do, so this
 * one names the function itself. */
void keep_distinct(tree function)
{
    DECL_ATTRIBUTES(function) =
        tree_cons(get_identifier("era specialized"), build_tree_list(NULL_TREE, function),
                  tree_cons(get_identifier("no_icf"), NULL_TREE, DECL_ATTRIBUTES(function)));
}

class propagation
{
  public:
    propagation(const options &settings, const caller_hooks &hooks)
        : settings(settings), hooks(hooks)
    {
    }
    void run();

  private:
    callee_facts *viable(cgraph_node *node);
    void check_calls(cgraph_node *node, callee_facts &facts);
    void add_sites(const model &m, const era_findings &findings);
    bool analyze(cgraph_node *node, const callee_facts *callers, bool summarizes);
    void visit(cgraph_node *node, const callee_facts *callers);

    const options &settings;
    const caller_hooks &hooks;
    callee_table callees;
    hash_set<cgraph_node *> summarized; /* callers whose sites are all noted */
};

callee_facts *propagation::viable(cgraph_node *node)
{
    auto entry = callees.find(DECL_UID(node->decl));
    return entry != callees.end() && entry->second.is_viable ? &entry->second : nullptr;
}

void propagation::check_calls(cgraph_node *node, callee_facts &facts)
{
    for (cgraph_edge *call = node->callers; call; call = call->next_caller) {
        function *caller = DECL_STRUCT_FUNCTION(call->caller->decl);
        facts.is_viable &= passes_what_is_expected(call->call_stmt, node->decl, facts) &&
                           gimple_in_ssa_p(caller) && !opt_for_fn(caller->decl, flag_trapv) &&
                           hooks.may_analyze(caller);
    }
    facts.is_viable &= hooks.may_analyze(DECL_STRUCT_FUNCTION(node->decl));
}

void propagation::add_sites(const model &m, const era_findings &findings)
{
    for (uint32_t i = 0; i < findings.count; i++) {
        if (findings.at[i].kind != ERA_FOUND_SUMMARY)
            continue;
        tree callee = gimple_call_fndecl(m.sites[findings.at[i].source].statement);
        callee_facts &facts = callees[DECL_UID(callee)];
        facts.sites.push_back(make_portable(m, *findings.at[i].summary));
        facts.is_viable &= facts.sites.size() <= MAX_SUMMARIES &&
                           era_summary_says_something(&facts.sites.back().summary);
    }
}

/* False if some sites may not have been reached for want of time. */
bool propagation::analyze(cgraph_node *node, const callee_facts *callers, bool summarizes)
{
    unsigned todo = callers && isolate_recursive_calls(node) ? TODO_cleanup_cfg : 0;
    calculate_dominance_info(CDI_DOMINATORS);
    model m(cfun, settings.level);
    m.before_inlining = true;
    m.trusts_branches = may_trust_branches(cfun);
    m.callers = callers;
    m.callees = summarizes ? &callees : nullptr;
    lower_function(m);
    era_names names = marked_names_of(m);
    era_settings wanted = {};
    wanted.threshold = settings.threshold;
    wanted.budget = settings.budget;
    wanted.names = callers && hooks.wants_reasons() ? &names : nullptr;
    era_findings findings = era_analyze(&m.context, &m.flow, &wanted);
    bool is_complete = findings.thoroughness != ERA_STOPPED;
    add_sites(m, findings);
    todo |= hooks.act_on(m, findings);
    era_release_findings(&findings);
    if (todo) {
        if (callers)
            keep_distinct(node->decl);
        cleanup_tree_cfg(todo & TODO_update_ssa_any);
        if (need_ssa_update_p(cfun))
            update_ssa(TODO_update_ssa);
        cgraph_edge::rebuild_edges();
    }
    free_dominance_info(CDI_DOMINATORS);
    return is_complete;
}

void propagation::visit(cgraph_node *node, const callee_facts *callers)
{
    std::vector<callee_facts *> waiting;
    for (cgraph_edge *call = node->callees; call && !summarized.contains(node);
         call = call->next_callee)
        if (callee_facts *facts = call->callee != node ? viable(call->callee) : nullptr)
            waiting.push_back(facts);
    summarized.add(node);
    if (!callers && waiting.empty())
        return;
    push_cfun(DECL_STRUCT_FUNCTION(node->decl));
    bool is_complete = analyze(node, callers, !waiting.empty());
    pop_cfun();
    for (callee_facts *facts : waiting)
        facts->is_viable &= is_complete;
}

void propagation::run()
{
    std::vector<cgraph_node *> order(symtab->cgraph_count);
    order.resize(ipa_reverse_postorder(order.data()));
    callees = find_callees(order);
    for (cgraph_node *node : order)
        if (callee_facts *facts = viable(node))
            check_calls(node, *facts);
    for (cgraph_node *node : order) {
        /* Round a cycle, a caller that has not had its turn is taken with nothing known. */
        std::vector<cgraph_node *> early;
        for (cgraph_edge *call = node->callers; call && viable(node); call = call->next_caller)
            if (call->caller != node)
                early.push_back(call->caller);
        for (cgraph_node *caller : early)
            if (viable(node))
                visit(caller, nullptr);
        const callee_facts *callers = viable(node);
        if (callers && !callers->sites.empty())
            visit(node, callers);
    }
}

} // namespace

void learn_from_callers(const options &settings, const caller_hooks &hooks)
{
    propagation(settings, hooks).run();
}

} // namespace era
