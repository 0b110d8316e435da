/* The ranges and facts of an intersection. A bound is proposed, then established on each side;
 * so no proposal can make the result wrong. */
#include "domain/operations/product.h"

#include "domain/order/prover.h"
#include "domain/order/range.h"

/* A difference bounded only beyond MAX_SLACK is rarely of use. */
enum { MAX_SLACK = 1, MAX_VARIANTS = 3, UPPER = 1, LOWER = 2 };

static era_form form_on(const era_intersection *meet, const era_sum_of_atoms *sum, int sign,
                        int side)
{
    era_form form = {0};
    for (unsigned i = 0; i < sum->count; i++)
        era_form_add_class(&form, meet->sides[side].state, meet->pairs[sum->atoms[i]].of[side],
                           (int64_t)sign * sum->coefficients[i], ERA_EXACT_WIDTH);
    return form;
}

static era_int end_toward(era_interval interval, int sign)
{
    return sign > 0 ? interval.high : -interval.low;
}

static const era_range *range_on(const era_intersection *meet, era_pair pair, int side)
{
    return &meet->sides[side].state->classes[meet->pairs[pair].of[side]].range;
}

/* Whether sign * pair <= limit on the right side. */
static bool right_keeps(const era_intersection *meet, era_pair pair, int sign, era_int limit)
{
    if (end_toward(range_on(meet, pair, ERA_RIGHT)->interval, sign) <= limit)
        return true;
    era_sum_of_atoms sum = {.coefficients = {1}, .atoms = {pair}, .count = 1};
    era_form form = form_on(meet, &sum, sign, ERA_RIGHT);
    return era_prove_at_most(meet->sides[ERA_RIGHT].state, &form, limit);
}

static bool range_is_covered(const era_intersection *meet, era_pair pair)
{
    era_range left = *range_on(meet, pair, ERA_LEFT);
    era_range right = *range_on(meet, pair, ERA_RIGHT);
    if (era_range_implies(&right, &left))
        return true;
    if (!right_keeps(meet, pair, 1, left.interval.high) ||
        !right_keeps(meet, pair, -1, -left.interval.low))
        return false;
    era_range bounds = era_range_of(left.interval);
    era_range_meet(&right, &bounds, meet->result->classes[pair].type);
    return era_range_implies(&right, &left);
}

/* The fact's sum with each atom replaced by one of its pairs: the first, the second, and so on as
 * `variant` grows. False if an atom has none, or if this variant repeats the one before. */
static bool sum_over_pairs(const era_intersection *meet, int side, const era_fact *fact,
                           unsigned variant, era_sum_of_atoms *sum)
{
    const era_side *from = &meet->sides[side];
    era_form form = {0};
    bool is_new = variant == 0;
    for (unsigned i = 0; i < fact->sum.count; i++) {
        era_pair pair = from->first_pair[era_find(from->state, fact->sum.atoms[i])];
        unsigned skipped = 0;
        if (!pair)
            return false;
        for (; skipped < variant && meet->pairs[pair].next[side]; skipped++)
            pair = meet->pairs[pair].next[side];
        is_new |= skipped == variant;
        era_form_add_atom(&form, pair, fact->sum.coefficients[i]);
    }
    *sum = form.sum;
    return is_new && sum->count && !sum->too_big;
}

static bool differs_on(const era_intersection *meet, const era_sum_of_atoms *sum, era_int point,
                       int side)
{
    const era_state *state = meet->sides[side].state;
    era_form form = form_on(meet, sum, 1, side);
    form.constant -= point;
    if (era_known_nonzero(state, &form) || !era_contains(era_form_interval(state, &form), 0))
        return true;
    if (sum->count == 1 && sum->coefficients[0] == 1) {
        era_range value = {era_exactly(point), ~(uint64_t)point, (uint64_t)point};
        return era_range_compare(ERA_EQUAL, range_on(meet, sum->atoms[0], side), &value) ==
               ERA_FALSE;
    }
    return era_prove_relation(state, &form, ERA_EQUAL, NULL) == ERA_FALSE;
}

static bool fact_is_covered(const era_intersection *meet, const era_fact *fact)
{
    era_sum_of_atoms sum;
    if (!sum_over_pairs(meet, ERA_LEFT, fact, 0, &sum))
        return false;
    if (fact->differs)
        return differs_on(meet, &sum, fact->interval.low, ERA_RIGHT);
    for (int sign = -1; sign <= 1; sign += 2) {
        era_int limit = end_toward(fact->interval, sign);
        if (limit == ERA_INFINITY)
            continue;
        era_form form = form_on(meet, &sum, sign, ERA_RIGHT);
        if (!era_prove_at_most(meet->sides[ERA_RIGHT].state, &form, limit))
            return false;
    }
    return true;
}

bool era_order_is_covered(era_intersection *meet)
{
    const era_state *left = meet->sides[ERA_LEFT].state;
    for (uint32_t pair = 1; pair < meet->result->class_count; pair++)
        if (meet->pairs[pair].of[ERA_LEFT] < meet->sides[ERA_LEFT].class_count &&
            !range_is_covered(meet, (era_pair)pair))
            return false;
    for (uint32_t i = 0; i < left->fact_count; i++)
        if (!fact_is_covered(meet, &left->facts[i]))
            return false;
    return true;
}

static era_member member_for(const era_intersection *meet, era_pair pair)
{
    const era_state *result = meet->result;
    era_member member = {0, ERA_REMOVED, pair, true};
    for (era_rule_id id = result->classes[pair].first; id; id = result->rules[id].next) {
        era_term term = result->rules[id].term;
        if ((term.op == ERA_READ && !member.op) ||
            (term.op == ERA_VARIABLE &&
             meet->varying->wants(meet->varying->closure, term.op, term.symbol)))
            member = (era_member){term.symbol, term.op, pair, true};
    }
    return member;
}

/* The new bound on sign * pair at a loop head. */
static era_int widened_end(const era_intersection *meet, era_pair pair, int sign,
                           era_threshold *threshold, const void *closure)
{
    era_int before = end_toward(range_on(meet, pair, ERA_LEFT)->interval, sign);
    era_int after = end_toward(range_on(meet, pair, ERA_RIGHT)->interval, sign);
    if (right_keeps(meet, pair, sign, before))
        return before;
    if (meet->mode == ERA_WIDEN_HARD)
        return ERA_INFINITY;
    era_int bound = after <= 0 && sign < 0 ? 0 : ERA_INFINITY;
    era_member member = member_for(meet, pair);
    if (threshold && member.op && after < ERA_INFINITY)
        bound =
            era_min(bound, era_max(after, sign * threshold(closure, &member, sign * after, sign)));
    /* Intervals miss that a value which falls stays above another, and so above zero. */
    if (member.op && sign < 0 && before < 0 && after > 0 && right_keeps(meet, pair, sign, 0))
        bound = 0;
    return bound;
}

static void widen_range(era_intersection *meet, era_pair pair, era_threshold *threshold,
                        const void *closure)
{
    era_class_data *data = &meet->result->classes[pair];
    const era_range *left = range_on(meet, pair, ERA_LEFT);
    if (era_range_implies(range_on(meet, pair, ERA_RIGHT), left))
        return;
    /* High bits would only give way one by one, as the interval would have. */
    unsigned aligned = meet->mode == ERA_WIDEN_HARD ? 0 : era_known_low_bits(&data->range);
    uint64_t kept = aligned == 64 ? UINT64_MAX : ((uint64_t)1 << aligned) - 1;
    era_range wide = {era_between(-widened_end(meet, pair, -1, threshold, closure),
                                  widened_end(meet, pair, 1, threshold, closure)),
                      data->range.zeros & kept, data->range.ones & kept};
    data->range = era_type_range(data->type);
    era_range_meet(&data->range, &wide, data->type);
    meet->pairs[pair].loosened = !era_within(data->range.interval, left->interval);
}

/* A join must not lose x >= 0 just because one side needs a proof for it. */
static void keep_sign(era_intersection *meet, era_pair pair)
{
    era_class_data *data = &meet->result->classes[pair];
    era_sum_of_atoms sum = {.coefficients = {1}, .atoms = {pair}, .count = 1};
    era_range nonnegative = era_range_of(era_at_least(0));
    int open = range_on(meet, pair, ERA_RIGHT)->interval.low < 0;
    if (data->range.interval.low >= 0 || range_on(meet, pair, !open)->interval.low < 0)
        return;
    era_form form = form_on(meet, &sum, -1, open);
    if (era_prove_at_most(meet->sides[open].state, &form, 0))
        era_range_meet(&data->range, &nonnegative, data->type);
}

/* A class stays pinned only if its range says more than its rules do. */
static void review_pin(era_state *result, era_class c)
{
    era_range derived = era_type_range(result->classes[c].type);
    for (era_rule_id id = result->classes[c].first; id; id = result->rules[id].next)
        era_term_range(result, result->rules[id].term, result->rules[id].flags & ERA_RULE_EXACT,
                       &derived);
    if (era_range_implies(&derived, &result->classes[c].range))
        result->classes[c].flags &= ~ERA_CLASS_PINNED;
}

void era_bound_ranges(era_intersection *meet, era_threshold *threshold, const void *closure)
{
    era_state *result = meet->result;
    for (uint32_t id = 1; id < result->rule_count; id++)
        era_offer_definition(result, (era_rule_id)id);
    for (uint32_t pair = 1; pair < result->class_count; pair++) {
        era_class_data *data = &result->classes[pair];
        if (data->constant || !era_is_integer(data->type))
            continue;
        if (!era_has_level(result, ERA_LEVEL_RANGES))
            data->range = era_type_range(data->type);
        else if (meet->mode != ERA_JOIN)
            widen_range(meet, (era_pair)pair, threshold, closure);
        else if (meet->pairs[pair].assigned)
            keep_sign(meet, (era_pair)pair);
        /* Only a state that no run reaches can leave no value, or one that is not a constant. */
        if (data->range.interval.low >= data->range.interval.high)
            data->range = era_type_range(data->type);
    }
    for (uint32_t pair = 1; pair < result->class_count; pair++)
        if (meet->pairs[pair].varies && !result->classes[pair].constant &&
            (result->classes[pair].flags & ERA_CLASS_PINNED))
            review_pin(result, (era_class)pair);
}

/* Of the ends asked for, those not tried before. */
static unsigned untried_ends(era_intersection *meet, const era_sum_of_atoms *sum, unsigned ends)
{
    for (unsigned i = 0; i < meet->proposal_count; i++) {
        era_proposal *proposal = &meet->proposals[i];
        if (proposal->sum.atoms[0] == sum->atoms[0] && era_same_sum(&proposal->sum, sum)) {
            ends &= ~proposal->ends;
            proposal->ends |= ends;
            return ends;
        }
    }
    if (meet->proposal_count == ERA_MAX_PROPOSALS)
        return 0;
    meet->proposals[meet->proposal_count++] = (era_proposal){*sum, (uint8_t)ends};
    return ends;
}

/* A bound on both forms that is at most `limit`, or ERA_INFINITY. Asks the looser side first. */
static era_int joined_bound(const era_intersection *meet, const era_form *forms,
                            const era_int *known, era_int limit)
{
    int first = known[ERA_RIGHT] >= known[ERA_LEFT];
    era_int bound = era_prove_upper_bound(meet->sides[first].state, &forms[first], limit);
    /* Where one side simply has n = size, the other is worth a full proof: this is a minimum. */
    bool is_copy =
        !forms[!first].sum.count && !forms[!first].constant && !meet->result->context->thrifty;
    if (bound > 0 && is_copy && era_prove_at_most(meet->sides[first].state, &forms[first], 0))
        bound = 0;
    if (bound <= limit && known[!first] > bound)
        bound =
            era_max(bound, era_prove_upper_bound(meet->sides[!first].state, &forms[!first], limit));
    return bound <= limit ? bound : ERA_INFINITY;
}

/* The left side's bound if the right keeps it; else `< 0` or `<= 0`, if those hold. */
static era_int widened_bound(const era_intersection *meet, const era_form *forms,
                             const era_int *known, era_int limit)
{
    const era_state *right = meet->sides[ERA_RIGHT].state;
    era_int bound = known[ERA_LEFT];
    if ((bound > limit || (bound >= 0 && known[ERA_RIGHT] < bound)) && meet->mode == ERA_WIDEN)
        bound = era_prove_upper_bound(meet->sides[ERA_LEFT].state, &forms[ERA_LEFT], limit);
    if (bound > limit)
        return ERA_INFINITY;
    if (meet->mode == ERA_WIDEN_HARD || bound >= 0)
        return era_prove_at_most(right, &forms[ERA_RIGHT], bound) ? bound : ERA_INFINITY;
    era_int next =
        known[ERA_RIGHT] <= bound ? bound : era_prove_upper_bound(right, &forms[ERA_RIGHT], 0);
    return next <= bound ? bound : next <= 0 ? era_max(next, -1) : ERA_INFINITY;
}

/* `expected` is a bound known on one side, or ERA_INFINITY. */
static void propose_end(era_intersection *meet, const era_sum_of_atoms *sum, int sign,
                        era_int expected)
{
    era_form form = {0};
    for (unsigned i = 0; i < sum->count; i++)
        era_form_add_class(&form, meet->result, sum->atoms[i], (int64_t)sign * sum->coefficients[i],
                           ERA_EXACT_WIDTH);
    if (form.sum.too_big || form.sum.count < 2)
        return;
    era_form forms[2];
    era_int known[2];
    era_int limit = expected < ERA_INFINITY ? era_max(expected, MAX_SLACK) : MAX_SLACK;
    era_interval both = {1, 0};
    for (int s = 0; s < 2; s++) {
        forms[s] = form_on(meet, sum, sign, s);
        era_interval values = era_form_interval(meet->sides[s].state, &forms[s]);
        known[s] = values.high;
        both = era_hull(both, values);
    }
    /* A constant distance is worth keeping, however long. */
    if (era_is_single(both))
        limit = both.high;
    if (both.low > limit)
        return;
    era_int bound = known[ERA_LEFT];
    meet->result->context->work += 4;
    if (known[ERA_LEFT] != known[ERA_RIGHT] || bound > limit)
        bound = (meet->mode == ERA_JOIN ? joined_bound : widened_bound)(meet, forms, known, limit);
    if (bound < era_form_interval(meet->result, &form).high)
        era_record_fact(meet->result, &form, era_at_most(bound), false);
}

static void propose(era_intersection *meet, era_sum_of_atoms sum, era_interval expected,
                    unsigned ends)
{
    if (sum.too_big || sum.count < 2 || !era_has_level(meet->result, ERA_LEVEL_ORDER))
        return;
    int32_t divisor = era_normalize_sum(&sum);
    expected = era_unscaled(expected, divisor);
    if (divisor < 0)
        ends = (ends & UPPER ? LOWER : 0) | (ends & LOWER ? UPPER : 0);
    ends = untried_ends(meet, &sum, ends);
    if (ends & UPPER)
        propose_end(meet, &sum, 1, expected.high);
    if (ends & LOWER)
        propose_end(meet, &sum, -1, -expected.low);
}

bool era_sum_vanishes(const era_intersection *meet, const era_sum_of_atoms *sum, unsigned width)
{
    for (int side = 0; side < 2; side++) {
        era_form form = {0};
        for (unsigned i = 0; i < sum->count; i++)
            era_form_add_class(&form, meet->sides[side].state, meet->pairs[sum->atoms[i]].of[side],
                               sum->coefficients[i], width);
        era_form_reduce(&form, width);
        if (form.sum.count || form.sum.too_big || form.constant)
            return false;
    }
    return sum->count && !sum->too_big;
}

/* A loop's state only weakens. So what was tried on a value that has not changed since is either
 * among the facts already, or would fail again. */
static bool was_tried_before(const era_intersection *meet, const era_sum_of_atoms *sum)
{
    const era_side *left = &meet->sides[ERA_LEFT];
    for (unsigned i = 0; i < sum->count; i++) {
        const era_pair_data *pair = &meet->pairs[sum->atoms[i]];
        era_class c = pair->of[ERA_LEFT];
        bool has_split =
            meet->pairs[left->first_pair[c]].next[ERA_LEFT] || left->state->classes[c].constant;
        if ((has_split && !meet->result->classes[sum->atoms[i]].constant) || pair->loosened ||
            c >= left->class_count)
            return false;
    }
    return meet->mode != ERA_JOIN;
}

void era_relate_pairs(era_intersection *meet, const era_sum_of_atoms *sum)
{
    if (was_tried_before(meet, sum))
        return;
    propose(meet, *sum, era_unbounded(), UPPER | LOWER);

    /* Where end = start + n may wrap, p != end still keeps p - start below n. */
    era_form exact = {0};
    era_form modular = {0};
    for (unsigned i = 0; i < sum->count; i++) {
        unsigned width = era_precision(era_type_of(meet->result, sum->atoms[i]));
        era_form_add_class(&exact, meet->result, sum->atoms[i], sum->coefficients[i],
                           ERA_EXACT_WIDTH);
        era_form_add_class(&modular, meet->result, sum->atoms[i], sum->coefficients[i], width);
    }
    if (modular.sum.count > exact.sum.count)
        propose(meet, modular.sum, era_unbounded(), UPPER | LOWER);
}

static void propose_fact(era_intersection *meet, const era_sum_of_atoms *sum, const era_fact *fact)
{
    era_interval interval = fact->interval;
    if (!fact->differs) {
        propose(meet, *sum, interval,
                (interval.high < ERA_INFINITY ? UPPER : 0) |
                    (interval.low > -ERA_INFINITY ? LOWER : 0));
        return;
    }
    era_form form = {0, *sum};
    if (era_contains(era_form_interval(meet->result, &form), interval.low) &&
        differs_on(meet, sum, interval.low, ERA_RIGHT) &&
        differs_on(meet, sum, interval.low, ERA_LEFT))
        era_record_fact(meet->result, &form, interval, true);
}

void era_transfer_facts(era_intersection *meet, const era_pair *from, const era_pair *to,
                        unsigned count)
{
    const era_state *left = meet->sides[ERA_LEFT].state;
    for (uint32_t i = 0; i < left->fact_count; i++) {
        era_sum_of_atoms sum;
        era_form moved = {0};
        if (left->facts[i].differs || !sum_over_pairs(meet, ERA_LEFT, &left->facts[i], 0, &sum))
            continue;
        for (unsigned j = 0; j < sum.count; j++) {
            unsigned k = 0;
            while (k < count &&
                   meet->pairs[from[k]].of[ERA_LEFT] != meet->pairs[sum.atoms[j]].of[ERA_LEFT])
                k++;
            era_form_add_atom(&moved, k < count ? to[k] : sum.atoms[j], sum.coefficients[j]);
        }
        propose_fact(meet, &moved.sum, &left->facts[i]);
    }
}

void era_intersect_facts(era_intersection *meet)
{
    /* Proposals must not crowd out the facts that the sides already have. */
    if (meet->proposal_count > ERA_MAX_PROPOSALS - ERA_MAX_FACTS)
        meet->proposal_count = ERA_MAX_PROPOSALS - ERA_MAX_FACTS;
    for (int side = ERA_LEFT; side <= (meet->mode == ERA_WIDEN_HARD ? ERA_LEFT : ERA_RIGHT);
         side++) {
        const era_state *state = meet->sides[side].state;
        for (uint32_t i = 0; i < state->fact_count; i++) {
            era_sum_of_atoms sum;
            for (unsigned variant = 0; variant < (state->context->thrifty ? 1 : MAX_VARIANTS) &&
                                       sum_over_pairs(meet, side, &state->facts[i], variant, &sum);
                 variant++)
                propose_fact(meet, &sum, &state->facts[i]);
        }
    }
}
