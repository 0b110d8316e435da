#include "plugin/edit/quiet/dead_ends.h"

#include "plugin/edit/keep_checks.h"
#include "plugin/edit/quiet/before_edit.h"
#include "plugin/edit/quiet/judged_calls.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"
#include "plugin/gimple/unreachable.h"

#include <cfgcleanup.h>
#include <tree-ssa-loop-niter.h>

namespace era
{
namespace
{

/* A test that is true if the rewrite's finding is false; null if it is no comparison of integers.
 */
gcond *denial_of(const rewrite &r)
{
    gimple *statement = r.place.statement;
    bool is_branch = r.finding->kind == ERA_FOUND_BRANCH;
    if (!is_branch && (r.kind != REWRITE_COMPARISON || r.place.index != site::WHOLE))
        return nullptr;
    tree left = gimple_op(statement, is_branch ? 0 : 1);
    if (!INTEGRAL_TYPE_P(TREE_TYPE(left)) && !POINTER_TYPE_P(TREE_TYPE(left)))
        return nullptr;
    tree_code code = gimple_expr_code(statement);
    bool outcome = is_branch ? r.finding->outcome : !integer_zerop(r.value);
    gcond *denial = gimple_build_cond(
        outcome ? invert_tree_comparison(code, false) : code, unshare_expr(left),
        unshare_expr(gimple_op(statement, is_branch ? 1 : 2)), NULL_TREE, NULL_TREE);
    gimple_set_location(denial, gimple_location(statement));
    return denial;
}

void fill_dead_end(basic_block block)
{
    end_as_unreachable(block);
    gimple_stmt_iterator at = gsi_start_bb(block);
    gsi_insert_before(&at, build_mark(MARK_DEAD_END), GSI_SAME_STMT);
}

/* No pass of GCC's that would do this may be left to run. */
void remove_if_unused(function *fun, std::vector<tree> names)
{
    while (!names.empty()) {
        tree name = names.back();
        names.pop_back();
        gassign *definition = SSA_NAME_IN_FREE_LIST(name) ? nullptr : assignment_to(name);
        if (!definition || !has_zero_uses(name) || gimple_has_side_effects(definition) ||
            stmt_could_throw_p(fun, definition))
            continue;
        for (tree operand : names_used_by(definition))
            names.push_back(operand);
        gimple_stmt_iterator at = gsi_for_stmt(definition);
        gsi_remove(&at, true);
        release_defs(definition);
    }
}

} // namespace

void end_as_unreachable(basic_block block)
{
    gcall *call = gimple_build_call(builtin_decl_explicit(BUILT_IN_UNREACHABLE), 0);
    gimple_call_set_ctrl_altering(call, true);
    gimple_stmt_iterator at = gsi_last_bb(block);
    gsi_insert_after(&at, call, GSI_NEW_STMT);
}

void add_dead_end(gcond *denial, gimple *place)
{
    fill_dead_end(add_side_exit(denial, gsi_for_stmt(place)));
}

void make_dead_end(edge e)
{
    free_dominance_info(CDI_DOMINATORS);
    basic_block block = create_empty_bb(e->src);
    block->count = profile_count::zero();
    add_bb_to_loop(block, current_loops->tree_root);
    redirect_edge_and_branch(e, block);
    fill_dead_end(block);
    delete_unreachable_blocks();
}

void keep_facts_known(function *fun, const std::vector<rewrite> &rewrites, bool keeps_all)
{
    judged_calls calls(fun);
    std::vector<std::pair<gcond *, gimple *>> denials;
    for (const rewrite &r : rewrites)
        if (r.kind <= REWRITE_CHECK && (keeps_all || calls.need(r.place.statement)))
            if (gcond *denial = denial_of(r))
                denials.emplace_back(denial, r.place.statement);
    for (const auto &entry : denials)
        add_dead_end(entry.first, entry.second);
}

unsigned drop_library_assumptions(function *fun)
{
    hash_set<class loop *> checked;
    std::vector<edge> ways;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun) {
        gcond *test = loop_outer(block->loop_father) ? test_of(block) : nullptr;
        for (unsigned i = 0; i < 2 && test && in_system_header_at(gimple_location(test)); i++)
            if (breaks_assumption(EDGE_SUCC(block, i)) && !has_dead_end(test))
                ways.push_back(EDGE_SUCC(block, i));
        for (class loop *loop = block->loop_father;
             test && loop && failure_edge(test) && !checked.add(loop);)
            loop = loop_outer(loop);
    }
    if (ways.empty() || has_deletable_checks())
        return 0;
    judged_calls calls(fun);
    ways.erase(std::remove_if(ways.begin(), ways.end(),
                              [&](edge e) {
                                  return !checked.contains(e->src->loop_father) ||
                                         calls.need(test_of(e->src));
                              }),
               ways.end());
    if (ways.empty())
        return 0;
    before_edit(fun);
    for (edge e : ways)
        rule_out(e);
    free_numbers_of_iterations_estimates(fun);
    return TODO_cleanup_cfg;
}

bool remove_dead_ends(function *fun, bool spares_needed)
{
    std::vector<edge> ways;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (unsigned i = 0; i < EDGE_COUNT(block->preds) && is_dead_end(block); i++)
            if (test_of(EDGE_PRED(block, i)->src))
                ways.push_back(EDGE_PRED(block, i));
    if (spares_needed && !ways.empty()) {
        judged_calls calls(fun);
        ways.erase(std::remove_if(ways.begin(), ways.end(),
                                  [&](edge e) { return calls.need(test_of(e->src)); }),
                   ways.end());
    }
    if (ways.empty())
        return false;
    before_edit(fun);
    std::vector<tree> operands;
    for (edge e : ways) {
        gcond *test = test_of(e->src);
        for (tree name : names_used_by(test))
            operands.push_back(name);
        rule_out(e);
    }
    if (current_loops)
        free_numbers_of_iterations_estimates(fun);
    remove_if_unused(fun, operands);
    return true;
}

} // namespace era
