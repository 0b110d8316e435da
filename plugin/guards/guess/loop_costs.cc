#include "plugin/guards/guess/loop_costs.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/unreachable.h"
#include "plugin/guards/safety/harmless.h"

#include <sreal.h>

namespace era
{
namespace
{

/* The trips expected of a loop that only counts, of one that may leave early, and of one that goes
 * on only while two values are equal. */
const double LONG_RUN = 24, SHORT_RUN = 3, MISMATCH_RUN = 1.25;

/* A comparison and a branch. */
const double TEST_COST = 2;

/* A block that GCC expects this seldom is not taken for one of two equal arms. */
const double RARE = 0.02;

const size_t MAX_SLICE = 16;

double ratio_of(profile_count part, profile_count whole)
{
    return part.initialized_p() && whole.nonzero_p() ? part.to_sreal_scale(whole).to_double() : 1;
}

/* Whether the value is an element that the loop fetches. */
bool is_loaded(tree value, class loop *loop)
{
    gimple *load = TREE_CODE(value) == SSA_NAME ? SSA_NAME_DEF_STMT(value) : nullptr;
    return load && gimple_assign_load_p(load) && varies_in(load, loop);
}

/* Whether the test hangs on nothing that the loop fetches. */
bool only_counts(gcond *test, class loop *loop)
{
    for (tree name : slice_of(names_used_by(test), MAX_SLICE, is_computation_or_phi)) {
        gimple *definition = SSA_NAME_DEF_STMT(name);
        if (gimple_bb(definition) && flow_bb_inside_loop_p(loop, gimple_bb(definition)) &&
            !is_computation_or_phi(definition))
            return false;
    }
    return true;
}

basic_block first_exit_of(class loop *loop)
{
    basic_block first = nullptr;
    for (basic_block block = loop->latch; flow_bb_inside_loop_p(loop, block);
         block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        auto *test = test_of(block);
        if (test && !failure_edge(test) && loop_exits_from_bb_p(loop, block))
            first = block;
    }
    return first;
}

} // namespace

std::vector<class loop *> loops_from_outside(function *fun)
{
    std::vector<class loop *> loops(1, loops_for_fn(fun)->tree_root);
    for (size_t next = 0; next < loops.size(); next++)
        for (class loop *inner = loops[next]->inner; inner; inner = inner->next)
            loops.push_back(inner);
    return loops;
}

double expected_trips(class loop *loop)
{
    if (profile_status_for_fn(cfun) == PROFILE_READ)
        return ratio_of(loop->header->count, loop_preheader_edge(loop)->count());
    unsigned exits = 0;
    bool compares = false;
    bool counts = true;
    for (edge e : get_loop_exit_edges(loop)) {
        auto *test = test_of(e->src);
        if ((e->flags & EDGE_EH) || breaks_assumption(e) || (test && failure_edge(test) == e))
            continue;
        exits += test && (is_loaded(gimple_cond_lhs(test), loop) ||
                          is_loaded(gimple_cond_rhs(test), loop))
                     ? 2
                     : 1;
        counts &= test && only_counts(test, loop);
        compares |= test && !integer_zerop(gimple_cond_rhs(test)) &&
                    gimple_cond_code(test) == (e->flags & EDGE_TRUE_VALUE ? NE_EXPR : EQ_EXPR);
    }
    double trips = exits < 2 || counts ? LONG_RUN : compares ? MISMATCH_RUN : SHORT_RUN;
    bool is_bounded = loop->any_upper_bound && wi::ltu_p(loop->nb_iterations_upper_bound, 64);
    return is_bounded
               ? std::min(trips,
                          1.0 + static_cast<double>(loop->nb_iterations_upper_bound.to_uhwi()))
               : trips;
}

loop_costs::loop_costs(function *fun) : runs(number_of_loops(fun))
{
    for (class loop *loop : loops_from_outside(fun))
        if (loop_outer(loop))
            runs[loop->num] = {frequency(loop_preheader_edge(loop)->src), expected_trips(loop),
                               first_exit_of(loop)};
}

double loop_costs::frequency(basic_block block) const
{
    class loop *loop = block->loop_father;
    if (!loop_outer(loop))
        return block->flags & BB_IRREDUCIBLE_LOOP ? LONG_RUN : 1;
    /* What follows an exit misses the last trip. */
    const run &whole = runs[loop->num];
    bool follows_exit = whole.first_exit && block != whole.first_exit &&
                        dominated_by_p(CDI_DOMINATORS, block, whole.first_exit);
    double trips = whole.entries * std::max(whole.trips - follows_exit, 0.0);
    if (dominated_by_p(CDI_DOMINATORS, loop->latch, block))
        return trips;
    double share = std::min(ratio_of(block->count, loop->header->count), 1.0);
    bool is_guess = profile_status_for_fn(cfun) != PROFILE_READ && share > RARE;
    return trips * (is_guess ? std::max(share, 0.5) : share);
}

double loop_costs::cost_of(const std::vector<check_part> &parts) const
{
    double cost = 0;
    for (const check_part &part : parts)
        cost += part.is_covered ? TEST_COST * frequency(start_of_check(part.check)) : 0;
    return cost;
}

double loop_costs::cost_of_operands(const std::vector<check_part> &parts) const
{
    double cost = 0;
    for (const check_part &part : parts)
        for (tree name : names_used_by(part.claim.statement))
            if (part.is_covered && has_single_use(name) && computation_of(name) &&
                !gimple_assign_cast_p(computation_of(name)))
                cost += frequency(gimple_bb(computation_of(name)));
    return cost;
}

double loop_costs::least_cost_of_guard(const guard_conditions &source) const
{
    double tests = 0;
    for (const condition &next : source.conditions)
        tests += era_abs(next.form.constant) < INT32_MAX / 2;
    return TEST_COST * tests * frequency(source.fixed.area.head);
}

/* What the guard copies from the loop, the loop's first trip would have computed. */
double loop_costs::cost_of_guard(const std::vector<gassign *> &code,
                                 const std::vector<gassign *> &tests, const region &area) const
{
    hash_set<tree> used;
    double cost = TEST_COST * static_cast<double>(tests.size()) + cost_of_operand_tests(tests);
    for (auto at = code.rbegin(); at != code.rend(); ++at) {
        bool is_test = std::count(tests.begin(), tests.end(), *at);
        if (!is_test && (!used.contains(gimple_assign_lhs(*at)) ||
                         (gimple_has_location(*at) && (area.loop || gimple_vuse(*at)))))
            continue;
        cost += !is_test && (area.loop || !gimple_assign_cast_p(*at));
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        FOR_EACH_SSA_TREE_OPERAND(operand, *at, uses, SSA_OP_USE)
            used.add(operand);
    }
    return cost * frequency(area.entry()->src);
}

} // namespace era
