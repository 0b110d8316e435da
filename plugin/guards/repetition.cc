#include "plugin/guards/repetition.h"

#include "plugin/edit/quiet/before_edit.h"
#include "plugin/edit/quiet/dead_ends.h"
#include "plugin/edit/quiet/judged_calls.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/immediates.h"
#include "plugin/guards/guess/loop_costs.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/guards/safety/same_each_run.h"
#include "plugin/guards/versioning.h"
#include "plugin/verify/assertions.h"
#include "plugin/words/describe.h"

#include <cfgloopmanip.h>
#include <predict.h>
#include <tree-inline.h>
#include <tree-into-ssa.h>

namespace era
{
namespace
{

/* Each check must be worth copying this many instructions. */
const unsigned SIZE_PER_CHECK = 24;
const double MIN_TRIPS = 8;

struct repetition {
    class loop *inner, *outer;
    repeated_checks found;
};

/* Or 0, if the loop has no check or must not be copied. */
unsigned size_to_copy(class loop *loop)
{
    unsigned size = 0;
    bool has_check = false;
    for (gimple *statement : statements_of(region(loop).body)) {
        if (!can_be_copied(statement) || bb_has_abnormal_pred(gimple_bb(statement)) ||
            (is_gimple_call(statement) && !gimple_call_internal_p(statement) &&
             gimple_vdef(statement)))
            return 0;
        size += estimate_num_insns(statement, &eni_size_weights);
        has_check |= is_a<gcond *>(statement) && is_guardable_check(statement);
    }
    return has_check && !loop->simduid && can_duplicate_loop_p(loop) ? size : 0;
}

/* The outer loop is the outermost that loses no check. */
bool find_repetition(class loop *inner, const options &settings, repetition &best)
{
    unsigned size = optimize_loop_for_speed_p(inner) && !is_in_fallback(inner->header) &&
                            expected_trips(inner) >= MIN_TRIPS
                        ? size_to_copy(inner)
                        : 0;
    best = {inner, nullptr, {}};
    for (class loop *outer = loop_outer(inner); size && loop_outer(outer);
         outer = loop_outer(outer)) {
        repeated_checks found = find_repeated_checks(inner, outer);
        if (found.ends.empty() || found.checks.size() < best.found.checks.size() ||
            size > std::min<size_t>(settings.copy_size, SIZE_PER_CHECK * found.checks.size()))
            break;
        best = {inner, outer, found};
    }
    return best.outer;
}

void set_on(edge e, tree flag, bool value)
{
    gsi_insert_on_edge_immediate(
        e, gimple_build_assign(flag, constant_boolean_node(value, boolean_type_node)));
}

/* The loop stays where it is, and loses the checks. Its copy sets the flag. */
bool copy_for_first_run(const repetition &r)
{
    tree has_run = create_tmp_reg(boolean_type_node);
    profile_probability first = profile_probability::guessed_always().apply_scale(1, 8);
    set_on(loop_preheader_edge(r.outer), has_run, false);
    initialize_original_copy_tables();
    basic_block fork = nullptr;
    class loop *checked = loop_version(r.inner, boolean_true_node, &fork, first.invert(), first,
                                       first.invert(), first, true);
    std::vector<edge> ends;
    for (size_t i = 0; checked && i < r.found.ends.size(); i++) {
        basic_block source = get_bb_copy(r.found.ends[i]->src);
        ends.push_back(EDGE_SUCC(source, !loop_exit_edge_p(checked, EDGE_SUCC(source, 0))));
    }
    free_original_copy_tables();
    if (!checked)
        return false;
    gimple_cond_set_condition(test_of(fork), NE_EXPR, has_run, boolean_false_node);
    update_stmt(test_of(fork));
    for (edge end : ends)
        set_on(end, has_run, true);
    return true;
}

void assert_passes(const branch_check &branch, assertions &claims)
{
    gcond *check = branch.test;
    condition_builder code;
    tree outcome =
        code.test(gimple_cond_code(check), gimple_cond_lhs(check), gimple_cond_rhs(check));
    tree passes = constant_boolean_node(!branch.fails_if_true, boolean_type_node);
    claims.add_finding(code.test(EQ_EXPR, outcome, passes), location_of(site{check, site::WHOLE}));
    gimple_stmt_iterator at = gsi_for_stmt(check);
    gsi_insert_seq_before(&at, code.sequence, GSI_SAME_STMT);
}

} // namespace

unsigned skip_repeated_checks(function *fun, const options &settings, report &output,
                              size_t &allowed)
{
    bool has_nest = false;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        has_nest |= loop_depth(block->loop_father) > 1 && !block->loop_father->inner &&
                    test_of(block) && failure_edge(test_of(block));
    if (!has_nest || needs_constants(fun))
        return 0;
    prepare_loops(fun);
    std::vector<repetition> chosen;
    bool may_need_unrolling = may_need_constants(fun);
    for (class loop *loop : loops_from_outside(fun)) {
        repetition next = {};
        if (chosen.size() < allowed && loop_depth(loop) > 1 && !loop->inner &&
            !(may_need_unrolling && may_be_unrolled_fully(loop)) &&
            find_repetition(loop, settings, next))
            chosen.push_back(next);
    }
    allowed -= chosen.size();
    if (!chosen.empty())
        before_edit(fun);
    std::vector<branch_check> passed;
    for (const repetition &r : chosen) {
        if (!copy_for_first_run(r))
            continue;
        output.add_repetition(r.inner, r.found.checks);
        statistics_counter_event(fun, rewrite_names[REWRITE_REPETITION], 1);
        silence_copy(region(r.inner));
        passed.insert(passed.end(), r.found.checks.begin(), r.found.checks.end());
    }
    if (need_ssa_update_p(fun))
        update_ssa(TODO_update_ssa);
    loop_optimizer_finalize();
    if (passed.empty())
        return 0;
    free_dominance_info(CDI_DOMINATORS);
    assertions claims;
    for (const branch_check &check : passed)
        if (settings.verify)
            assert_passes(check, claims);
        else
            rule_out(check.failure());
    return TODO_cleanup_cfg | (settings.verify ? claims.finish(fun) : 0);
}

} // namespace era
