/* Which loops to version: in each nest the outermost whose guard does as much as the inner ones'
 * would, if it saves enough to pay for the guard and the copy. */
#include "plugin/edit/quiet/judged_calls.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/immediates.h"
#include "plugin/guards/guess/loop_costs.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/guards/versioning.h"

#include <cfgloopmanip.h>
#include <predict.h>
#include <tree-inline.h>

namespace era
{
namespace
{

const unsigned MAX_NEST = 4;     /* loops within one another under one guard */
const unsigned MAX_ATTEMPTS = 3; /* for one loop, each without the checks that the last one left */

/* A function may grow by twice the size limit for one loop, and this part of what its loops hold.
 * Each copy is charged a little more than its size, for its guard and for GCC's time. */
const unsigned GROWTH_DIVISOR = 8, COPY_OVERHEAD = 24;

/* Instructions that an outer loop may add to the copy, beyond as many as its inner ones have. */
const unsigned MAX_SHELL = 80;

/* The checks must be at least this part of a loop's time. */
const double MIN_SHARE = 0.06;

/* Instructions for each call. The second version takes registers, which each call then saves. */
const double MIN_GAIN = 10;
const era_int FEW_TRIPS = 16, VERY_FEW_TRIPS = 5;
const unsigned TINY_SIZE = 16;

/* A loop with those inside it. */
struct survey {
    unsigned size, checks, height;
    double time;
    bool is_abnormal;
    bool all_wrap; /* its guard also tests that signed values do not overflow */
    std::unique_ptr<guard_conditions> source; /* null if no guard can help */
    double inner_gain;                        /* of the best guards further in */
    unsigned inner_size;
    const char *obstacle;
};

class chooser
{
  public:
    chooser(function *fun, const options &settings)
        : fun(fun), settings(settings), loops(loops_from_outside(fun)), costs(fun),
          surveys(number_of_loops(fun)), room(uint64_t{2} * settings.copy_size)
    {
    }
    std::vector<guarded_choice> run(report &output, size_t allowed);

  private:
    void measure_blocks();
    const char *obstacle_to_copying(class loop *loop) const;
    void guess_conditions(class loop *loop, const std::vector<gimple *> &refused);
    void guess_from_inside(class loop *loop);
    bool is_better_wrapping(class loop *loop, const guard_proof &first);
    bool pays(class loop *loop, const guard_proof &outcome);
    std::unique_ptr<guard_proof> try_guard(class loop *loop);

    function *fun;
    const options &settings;
    std::vector<class loop *> loops;
    loop_costs costs;
    std::vector<survey> surveys;
    uint64_t room;
    std::vector<basic_block> printed = blocks_with_printed_ranges(fun);
};

void chooser::measure_blocks()
{
    bool is_fragile = needs_constants(fun);
    bool may_need_unrolling = may_need_constants(fun);
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun) {
        survey &own = surveys[block->loop_father->num];
        if (!loop_outer(block->loop_father))
            continue;
        own.is_abnormal |= bb_has_abnormal_pred(block) || is_fragile ||
                           (may_need_unrolling && may_be_unrolled_fully(block->loop_father));
        for (gimple *statement : statements_of({block})) {
            own.size += estimate_num_insns(statement, &eni_size_weights);
            own.time += costs.frequency(block) * estimate_num_insns(statement, &eni_time_weights);
            own.is_abnormal |= !can_be_copied(statement);
            own.checks += is_guardable_check(statement);
        }
    }
}

const char *chooser::obstacle_to_copying(class loop *loop) const
{
    const survey &own = surveys[loop->num];
    if (!optimize_loop_nest_for_speed_p(loop))
        return "it is cold, or optimized for size";
    if (own.size > settings.copy_size || own.height > MAX_NEST)
        return "it is too large to copy";
    if (own.is_abnormal || loop->simduid || !can_duplicate_loop_p(loop))
        return "it cannot be copied";
    /* A guard has GCC forget the ranges of all that comes before it. */
    for (basic_block block : printed)
        if (block != loop->header && dominated_by_p(CDI_DOMINATORS, loop->header, block))
            return "it cannot be copied";
    return nullptr;
}

void chooser::guess_conditions(class loop *loop, const std::vector<gimple *> &refused)
{
    survey &own = surveys[loop->num];
    own.source.reset(new guard_conditions(region(loop), true, own.all_wrap, refused));
    if (!own.source->is_complete)
        own.source.reset(new guard_conditions(region(loop), false, own.all_wrap, refused));
    double gain = costs.cost_of(own.source->parts);
    own.obstacle =
        gain == 0                     ? "no test before it would settle its checks"
        : gain < MIN_SHARE * own.time ? "its checks cost too little beside the rest"
        : gain < own.inner_gain || (own.inner_size && own.size > 2 * own.inner_size + MAX_SHELL)
            ? "its inner loops are better guarded one by one"
            : nullptr;
    if (own.obstacle)
        own.source.reset();
}

void chooser::guess_from_inside(class loop *loop)
{
    survey &own = surveys[loop->num];
    survey &outer = surveys[loop_outer(loop)->num];
    own.height++;
    own.obstacle = own.checks ? obstacle_to_copying(loop) : nullptr;
    if (own.checks && !own.obstacle)
        guess_conditions(loop, {});
    outer.size += own.size;
    outer.time += own.time;
    outer.checks += own.checks;
    outer.is_abnormal |= own.is_abnormal;
    outer.height = std::max(outer.height, own.height);
    /* Less a little, so that rounding cannot decide. */
    outer.inner_gain += own.source ? 0.999 * costs.cost_of(own.source->parts) : own.inner_gain;
    outer.inner_size += own.source ? own.size : own.inner_size;
}

/* The first guess is that no signed value overflows, which the analysis can often confirm. */
bool chooser::is_better_wrapping(class loop *loop, const guard_proof &first)
{
    survey &own = surveys[loop->num];
    guard_conditions careful(own.source->fixed.area, own.source->fixed.past_stores, true, {});
    if (!careful.is_complete)
        return false;
    guard_proof second(careful, settings);
    second.code.remove();
    return second.is_valid && costs.cost_of(second.proved) > costs.cost_of(first.proved);
}

bool chooser::pays(class loop *loop, const guard_proof &outcome)
{
    survey &own = surveys[loop->num];
    double gain = costs.cost_of(outcome.proved);
    if (gain < own.inner_gain || outcome.tests.empty())
        return gain >= own.inner_gain && gain > 0;
    /* A count that is bounded by a few is taken to lie halfway. */
    era_interval trips = own.source->trips_when_passed();
    bool is_short = !loop->inner && !era_is_empty(trips) && trips.high <= FEW_TRIPS;
    if (is_short)
        gain *= std::min(static_cast<double>(era_max(trips.low, 1) + trips.high) / 2 /
                             expected_trips(loop),
                         1.0);
    double margin =
        (is_short && trips.high <= VERY_FEW_TRIPS) || own.size > TINY_SIZE ? MIN_GAIN : 0;
    return gain >= margin + costs.cost_of_guard(outcome.code.statements, outcome.tests,
                                                own.source->fixed.area);
}

std::unique_ptr<guard_proof> chooser::try_guard(class loop *loop)
{
    survey &own = surveys[loop->num];
    std::vector<gimple *> refused;
    for (unsigned count = 1; own.source; count++) {
        std::unique_ptr<guard_proof> outcome(new guard_proof(*own.source, settings));
        if (count == 1 && !outcome->failures.empty() && is_better_wrapping(loop, *outcome)) {
            outcome->code.remove();
            own.all_wrap = true;
            guess_conditions(loop, {});
            continue;
        }
        if (outcome->is_valid && (outcome->failures.empty() || count == MAX_ATTEMPTS)) {
            if (!pays(loop, *outcome)) {
                own.obstacle = "the guard would cost more than it saves";
                count = MAX_ATTEMPTS;
            } else if (outcome->stops_a_loop) {
                own.obstacle = "a run of several trips would not pass the guard";
                count = MAX_ATTEMPTS;
            } else if (!can_test_operands(outcome->tests)) {
                own.obstacle = "no test before it would settle its checks";
                count = MAX_ATTEMPTS;
            } else if (outcome->prove_loads_safe()) {
                return outcome;
            }
        }
        refused.insert(refused.end(), outcome->failures.begin(), outcome->failures.end());
        outcome->code.remove();
        if (count == MAX_ATTEMPTS)
            break;
        guess_conditions(loop, refused);
        own.obstacle = "its checks could not be proved under a guard";
    }
    return nullptr;
}

std::vector<guarded_choice> chooser::run(report &output, size_t allowed)
{
    measure_blocks();
    for (size_t i = loops.size(); i-- > 1;)
        guess_from_inside(loops[i]);

    room += surveys[0].size / GROWTH_DIVISOR;

    /* The loops that gain most come first, while there is room. */
    std::vector<guarded_choice> chosen;
    std::vector<std::pair<double, int>> waiting;
    auto wait_for_inner_loops = [&](class loop *outer) {
        for (class loop *loop = outer->inner; loop; loop = loop->next) {
            const survey &own = surveys[loop->num];
            waiting.emplace_back(own.source ? costs.cost_of(own.source->parts) : own.inner_gain,
                                 -loop->num);
            std::push_heap(waiting.begin(), waiting.end());
        }
    };
    wait_for_inner_loops(loops[0]);
    while (!waiting.empty() && chosen.size() < allowed) {
        std::pop_heap(waiting.begin(), waiting.end());
        class loop *loop = get_loop(fun, -waiting.back().second);
        waiting.pop_back();
        survey &own = surveys[loop->num];
        if (!own.checks)
            continue;
        if (own.source && own.size + COPY_OVERHEAD > room)
            own.obstacle = "the function has grown enough";
        std::unique_ptr<guard_proof> outcome = own.obstacle ? nullptr : try_guard(loop);
        if (outcome) {
            room -= own.size + COPY_OVERHEAD;
            chosen.push_back({std::move(own.source), std::move(outcome)});
        } else {
            output.add_unversioned_loop(loop, own.obstacle);
            wait_for_inner_loops(loop);
        }
    }
    return chosen;
}

} // namespace

std::vector<guarded_choice> choose_loops(function *fun, const options &settings, report &output,
                                         size_t allowed)
{
    return chooser(fun, settings).run(output, allowed);
}

} // namespace era
