#include "plugin/guards/versioning.h"

#include "plugin/edit/quiet/before_edit.h"
#include "plugin/edit/quiet/dead_ends.h"
#include "plugin/edit/quiet/judged_calls.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/immediates.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/verify/verify.h"

#include <cfgloopmanip.h>
#include <tree-into-ssa.h>

namespace era
{
namespace
{

const int64_t COLD_ODDS = 10000, WARM_ODDS = 3;

/* In cold code GCC calls a library for these, which the program may not be linked with. */
bool is_inline_only_when_hot(gimple *statement)
{
    if (is_gimple_call(statement))
        return gimple_call_num_args(statement) &&
               SCALAR_FLOAT_TYPE_P(TREE_TYPE(gimple_call_arg(statement, 0))) &&
               (gimple_call_internal_p(statement) || gimple_call_builtin_p(statement));
    tree_code code = is_gimple_assign(statement) ? gimple_assign_rhs_code(statement) : ERROR_MARK;
    if (code < TRUNC_DIV_EXPR || code > ROUND_MOD_EXPR)
        return false;
    tree type = TREE_TYPE(gimple_assign_lhs(statement));
    return TYPE_PRECISION(VECTOR_TYPE_P(type) || TREE_CODE(type) == COMPLEX_TYPE
                              ? TREE_TYPE(type)
                              : type) > static_cast<unsigned>(BITS_PER_WORD);
}

/* One of the guard's tests is taken to fail once in so many times. */
int64_t odds_for(const guarded_choice &choice)
{
    std::vector<gimple *> body = statements_of(choice.source->fixed.area.body);
    return std::any_of(body.begin(), body.end(), is_inline_only_when_hot)
               ? WARM_ODDS * static_cast<int64_t>(choice.outcome->tests.size() + 1)
               : COLD_ODDS;
}

profile_probability failure_of(size_t tests, int64_t odds)
{
    return profile_probability::guessed_always().apply_scale(static_cast<int64_t>(tests), odds);
}

void leave_unoptimized(class loop *loop)
{
    loop->dont_vectorize = true;
    loop->force_vectorize = false;
    if (!may_be_unrolled_fully(loop))
        loop->unroll = 1;
}

basic_block copy_loop(class loop *loop, profile_probability fails)
{
    initialize_original_copy_tables();
    class loop *fallback =
        loop_version(loop, boolean_true_node, nullptr, profile_probability::always(),
                     profile_probability::never(), fails.invert(), fails, true);
    free_original_copy_tables();
    if (!fallback)
        return nullptr;
    basic_block *body = get_loop_body(fallback);
    for (unsigned i = 0; i < fallback->num_nodes; i++)
        leave_unoptimized(body[i]->loop_father);
    free(body);
    return loop_preheader_edge(fallback)->src;
}

basic_block copy_region(const region &area, profile_probability fails)
{
    class loop *outer = area.head->loop_father;
    std::vector<basic_block> copies = copy_blocks(area.body, outer);
    for (size_t i = 0; i < copies.size(); i++) {
        copies[i]->count = copies[i]->count.apply_probability(fails);
        area.body[i]->count -= copies[i]->count;
        if (copies[i]->loop_father != outer)
            leave_unoptimized(copies[i]->loop_father);
    }
    return copies.front();
}

/* The region stays where it is, for the rewrites. Returns the block that enters its copy. */
basic_block copy_as_fallback(const region &area, size_t tests, int64_t odds)
{
    profile_probability fails = failure_of(tests, odds);
    return area.loop ? copy_loop(area.loop, fails) : copy_region(area, fails);
}

void branch_on_tests(const std::vector<gassign *> &tests, class loop *loop, basic_block fallback,
                     int64_t odds)
{
    basic_block fork = loop ? single_pred(fallback) : nullptr;
    fallback->count = profile_count::zero();
    for (gassign *test : tests) {
        gcond *branch =
            gimple_build_cond(gimple_assign_rhs_code(test), unshare_expr(gimple_assign_rhs1(test)),
                              unshare_expr(gimple_assign_rhs2(test)), NULL_TREE, NULL_TREE);
        gimple_stmt_iterator at = gsi_for_stmt(test);
        gsi_insert_after(&at, branch, GSI_NEW_STMT);
        edge passes = split_block(gimple_bb(branch), branch);
        int irreducible = passes->src->flags & BB_IRREDUCIBLE_LOOP ? EDGE_IRREDUCIBLE_LOOP : 0;
        edge fails = make_edge(passes->src, fallback, EDGE_FALSE_VALUE | irreducible);
        passes->flags = EDGE_TRUE_VALUE | irreducible;
        fails->probability = failure_of(1, odds);
        passes->probability = fails->probability.invert();
        passes->dest->count = passes->count();
        fallback->count += fails->count();
    }
    if (!loop)
        return;
    fork->count -= fallback->count;
    loop_preheader_edge(loop)->src->count = fork->count;
}

/* A guard is added to the end of a preheader, so nothing there may jump. */
void clear_preheaders(function *fun)
{
    for (unsigned i = 1; i < number_of_loops(fun); i++) {
        class loop *loop = get_loop(fun, i);
        gimple *last = loop ? gsi_stmt(gsi_last_bb(loop_preheader_edge(loop)->src)) : nullptr;
        if (last && stmt_ends_bb_p(last))
            split_edge(loop_preheader_edge(loop));
    }
}

unsigned carry_out(function *fun, std::vector<rewrite> &rewrites, const options &settings)
{
    spare_judged_calls(fun, rewrites);
    free_dominance_info(CDI_DOMINATORS);
    forget_local_ranges(rewrites);
    if (!settings.verify) {
        keep_facts_known(fun, rewrites, false);
        return apply_rewrites(fun, rewrites);
    }
    assertions list;
    assert_findings(rewrites, list);
    return list.finish(fun);
}

unsigned version(function *fun, std::vector<guarded_choice> chosen, const options &settings,
                 report &output, size_t &allowed)
{
    allowed -= chosen.size();
    if (!chosen.empty())
        before_edit(fun);

    std::vector<std::vector<gassign *>> operand_tests;
    for (guarded_choice &choice : chosen) {
        operand_tests.push_back(test_operands(choice.outcome->tests));
        choice.outcome->code.forget_input_ranges();
    }

    std::vector<basic_block> fallbacks;
    std::vector<int64_t> odds;
    std::vector<rewrite> rewrites;
    for (guarded_choice &choice : chosen) {
        guard_proof &outcome = *choice.outcome;
        const region &area = choice.source->fixed.area;
        odds.push_back(odds_for(choice));
        fallbacks.push_back(outcome.tests.empty()
                                ? nullptr
                                : copy_as_fallback(area, outcome.tests.size(), odds.back()));
        if (!fallbacks.back() && !outcome.tests.empty()) {
            outcome.code.remove();
            continue;
        }
        /* What __builtin_unreachable told GCC about these holds only at their former uses. */
        for (gassign *load : choice.source->fixed.earlier_loads)
            reset_flow_sensitive_info(gimple_assign_lhs(load));
        unsigned counter = output.add_versioned(area, outcome.tests, outcome.rewrites);
        if (counter != NO_COUNTER) {
            mark_count(gsi_for_stmt(outcome.code.statements.front()), counter);
            mark_count(gsi_after_labels(fallbacks.back()), counter + 1);
        }
        statistics_counter_event(fun,
                                 rewrite_names[area.loop ? REWRITE_VERSIONING : REWRITE_REGION], 1);
        rewrites.insert(rewrites.end(), outcome.rewrites.begin(), outcome.rewrites.end());
        if (fallbacks.back())
            silence_copy(area);
    }
    if (!chosen.empty())
        free_dominance_info(CDI_DOMINATORS);
    for (size_t i = 0; i < chosen.size(); i++) {
        guard_proof &outcome = *chosen[i].outcome;
        if (fallbacks[i]) {
            outcome.tests.insert(outcome.tests.begin(), operand_tests[i].begin(),
                                 operand_tests[i].end());
            outcome.tests.insert(outcome.tests.begin(), outcome.code.add_veiled_test());
            branch_on_tests(outcome.tests, chosen[i].source->fixed.area.loop, fallbacks[i],
                            odds[i]);
        }
        outcome.code.define_overflow();
    }
    if (need_ssa_update_p(fun))
        update_ssa(TODO_update_ssa);
    loop_optimizer_finalize();
    if (rewrites.empty())
        return 0;

    unsigned todo = carry_out(fun, rewrites, settings);
    /* A guessed profile had the checks end the loop early. */
    return todo | (profile_status_for_fn(fun) == PROFILE_GUESSED ? rebuild_block_counts() : 0);
}

} // namespace

bool has_check_in_loop(function *fun)
{
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        if (loop_outer(block->loop_father))
            for (gimple *statement : statements_of({block}))
                if (is_guardable_check(statement))
                    return true;
    return false;
}

void prepare_loops(function *fun)
{
    loop_optimizer_init(LOOPS_NORMAL | LOOPS_HAVE_RECORDED_EXITS);
    clear_preheaders(fun);
    calculate_dominance_info(CDI_DOMINATORS);
}

void silence_copy(const region &area)
{
    for (basic_block block : area.body)
        if (block == block->loop_father->header)
            block->loop_father->warned_aggressive_loop_optimizations = true;
    for (gimple *statement : statements_of(area.body))
        silence_all(statement);
}

unsigned version_loops(function *fun, const options &settings, report &output, size_t &allowed)
{
    if (!has_check_in_loop(fun))
        return 0;
    prepare_loops(fun);
    return version(fun, choose_loops(fun, settings, output, allowed), settings, output, allowed);
}

unsigned version_regions(function *fun, const options &settings, report &output, size_t &allowed)
{
    if (!may_have_regions(fun))
        return 0;
    prepare_loops(fun);
    return version(fun, choose_regions(fun, settings, allowed), settings, output, allowed);
}

} // namespace era
