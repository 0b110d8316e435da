#include "plugin/edit/quiet/dead_ends.h"

#include "plugin/edit/keep_checks.h"
#include "plugin/edit/quiet/before_edit.h"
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

/* The calls that GCC might warn of, once it knows less of their arguments. */
class judged_calls
{
  public:
    explicit judged_calls(function *fun);
    bool need(gimple *test);
    bool print(tree name)
    {
        return printed.contains(name);
    }
    bool use(tree name)
    {
        return sources.contains(name);
    }

  private:
    hash_set<tree> sources; /* what their arguments are computed from */
    hash_set<tree> printed; /* the same for formatted output, whose warnings cannot be silenced */
    hash_set<basic_block> above; /* the blocks from which one can be reached */
    hash_set<class loop *> loops;
};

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

void fill_dead_end(basic_block block)
{
    end_as_unreachable(block);
    gimple_stmt_iterator at = gsi_start_bb(block);
    gsi_insert_before(&at, build_mark(MARK_DEAD_END), GSI_SAME_STMT);
}

void rule_out(edge e)
{
    gcond *test = test_of(e->src);
    (e->flags & EDGE_TRUE_VALUE ? gimple_cond_make_false : gimple_cond_make_true)(test);
    update_stmt(test);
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
