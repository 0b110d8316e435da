/* What a loop's PHIs, exits and branches say about its varying quantities. */
#include "plugin/gimple/checks.h"
#include "plugin/gimple/unreachable.h"
#include "plugin/guards/guess/loop_forms.h"

namespace era
{
namespace
{

/* The most that a counter is taken to add in one trip, where that varies. */
const era_int MAX_STEP = 1 << 16;

const unsigned MAX_WAYS = 6;

/* The edge that stays in the loop, if the block is an exit other than a check. */
edge staying_edge(basic_block block)
{
    class loop *loop = block->loop_father;
    auto *test = test_of(block);
    if (!test || failure_edge(test) || is_assumption(test) || !loop_exits_from_bb_p(loop, block))
        return nullptr;
    return EDGE_SUCC(block, loop_exit_edge_p(loop, EDGE_SUCC(block, 0)));
}

bool is_inequality(const comparison &c)
{
    return c.code == NE_EXPR && is_countable(TREE_TYPE(c.left));
}

} // namespace

era_form loop_forms::resolve(era_form form, std::vector<era_form> &premises) const
{
    era_form resolved = era_resolve(&guard, form);
    for (era_quantity alias = 0;
         !resolved.sum.too_big && (alias = era_last_alias(&guard, &form));) {
        const era_quantity_info &info = guard.quantities.at[alias];
        ERA_FOR_SPAN(i, info.premises)
            premises.push_back(guard.forms.at[i]);
        form = era_substitute(form, alias, &info.operands[0]);
    }
    return resolved;
}

/* A bound that holds by induction, which the analysis could only guess at. */
void loop_forms::suggest(const era_form &form, const std::vector<era_form> &premises, bool is_weak)
{
    if (form.sum.too_big)
        return;
    lemmas.push_back({studied, form, NULL_TREE, guard.bounds.count, 0});
    bound(form, premises, is_weak);
}

bool loop_forms::is_used(const lemma &claim) const
{
    return claim.source ? guard.quantities.at[claim.source].used_in
                        : guard.bounds.at[claim.bound].used_in;
}

/* Counters may wrap where their trips do not. A lemma that defines a PHI must keep that one. */
era_form loop_forms::form_of(const lemma &claim) const
{
    era_form self =
        era_coefficient_of(&claim.form, claim.source) * era_form_of_quantity(claim.source);
    return claim.source ? era_resolve(&guard, claim.form - self) + self
                        : era_resolve(&guard, claim.form);
}

/* The sign of the form's change from trip to trip, in its innermost loop; 0 if unknown. */
int loop_forms::direction_of(const era_form &form) const
{
    era_form resolved = era_resolve(&guard, form);
    era_quantity last = era_last_varying(&guard, &resolved);
    int direction = last ? drifts[last].direction : 0;
    return era_coefficient_of(&resolved, last) > 0 ? direction : -direction;
}

std::vector<loop_forms::counter> loop_forms::counters_of(class loop *loop)
{
    std::vector<counter> counters;
    for (gphi_iterator at = gsi_start_phis(loop->header); !gsi_end_p(at); gsi_next(&at)) {
        unsigned *number = numbers.get(gimple_phi_result(at.phi()));
        if (!number)
            continue;
        reading self = readings[*number];
        tree first = PHI_ARG_DEF_FROM_EDGE(at.phi(), loop_preheader_edge(loop));
        tree next = PHI_ARG_DEF_FROM_EDGE(at.phi(), loop_latch_edge(loop));
        counter c = {self.form.sum.atoms[0], self.wraps ? modular(first) : exact(first), {}, {}};
        c.next = resolve(self.wraps ? modular(next) : exact(next), c.premises);
        counters.push_back(c);
    }
    return counters;
}

/* Restates a form over the values that end one trip, as one over the PHIs of the next. */
bool loop_forms::at_next_trip(era_form &form, const std::vector<counter> &counters) const
{
    era_form restated = {};
    for (unsigned step = 0; step < ERA_MAX_ATOMS && !form.sum.too_big; step++) {
        era_quantity last = era_last_varying(&guard, &form);
        if (counters.empty() || last < counters[0].quantity) {
            form = form + restated;
            return !form.sum.too_big;
        }
        const counter *source = nullptr;
        for (const counter &c : counters)
            if (era_last_varying(&guard, &c.next) == last &&
                era_abs(era_coefficient_of(&c.next, last)) == 1 && (!source || c.quantity == last))
                source = &c;
        if (!source)
            break;
        era_int factor =
            era_int{era_coefficient_of(&form, last)} * era_coefficient_of(&source->next, last);
        form = form - factor * source->next;
        restated = restated + factor * era_form_of_quantity(source->quantity);
    }
    return false;
}

era_form loop_forms::at_first_trip(era_form form, const std::vector<counter> &counters)
{
    for (const counter &c : counters)
        form = era_substitute(form, c.quantity, &c.first);
    return form;
}

/* For a counter that some trips move and others do not, or that adds small values. */
void loop_forms::bound_by_steps(counter c, era_quantity trips)
{
    era_form self = era_form_of_quantity(c.quantity);
    era_form step = c.next - self;
    era_interval offset = era_exactly(0);
    std::vector<era_quantity> joins;
    for (era_quantity q = 0; joins.size() < ERA_MAX_ATOMS &&
                             (q = era_last_varying(&guard, &step)) &&
                             !era_is_empty(drifts[q].offset);) {
        offset = era_sum(offset, era_scaled(drifts[q].offset, era_coefficient_of(&step, q)));
        step = era_substitute(step, q, &drifts[q].base);
        joins.push_back(q);
    }
    era_interval steps = era_sum(offset, era_guard_interval(&guard, &step));
    if (era_coefficient_of(&step, c.quantity))
        return;
    /* A sum of the counter's values, for one, fits as long as they are modest. */
    if (!era_within(steps, {-MAX_STEP, MAX_STEP})) {
        step = resolve(step, c.premises);
        if (!joins.empty() || era_last_varying(&guard, &step) != trips)
            return;
        steps = {0, MAX_STEP / 2};
        c.premises.insert(c.premises.end(), {step, -1 * step + steps.high});
    }
    era_form count = era_form_of_quantity(trips);
    suggest(self - c.first - era_min(steps.low, 0) * count, c.premises, steps.low < 0);
    suggest(c.first - self + era_max(steps.high, 0) * count, c.premises, steps.high > 0);
    drifts[c.quantity].direction = steps.low >= 0 ? 1 : steps.high <= 0 ? -1 : 0;
    for (era_quantity q : joins) {
        era_form above = era_form_of_quantity(q) - drifts[q].base;
        bound(above + -drifts[q].offset.low);
        bound(-1 * above + drifts[q].offset.high);
        drifts[q].direction = drifts[c.quantity].direction;
    }
}

void loop_forms::study_counter(std::vector<counter> &counters, size_t index, era_quantity trips)
{
    counter c = counters[index];
    era_form self = era_form_of_quantity(c.quantity);
    era_form step = c.next - self;
    era_form definition = c.next;
    std::vector<counter> others = counters;
    others[index].next = {};
    if (step.sum.too_big)
        return;
    if (!step.sum.count) {
        definition = c.first + step.constant * era_form_of_quantity(trips);
        lemmas.push_back({studied, step, values[c.quantity], 0, c.quantity});
    } else if (era_last_varying(&guard, &step) < trips) {
        /* A stride is expected to be positive. */
        int sign = drifts[c.quantity].direction = step.sum.coefficients[0] > 0 ? 1 : -1;
        era_form covered = era_form_of_quantity(
            add(ERA_MULTIPLE, era_at_least(0), era_form_of_quantity(trips), sign * step));
        c.premises.push_back(sign * step);
        suggest(sign * (self - c.first), c.premises);
        /* Its type bounds the counter only as long as it does not wrap. */
        tree type = values[c.quantity] ? TREE_TYPE(values[c.quantity]) : sizetype;
        era_interval range = range_of_type(type);
        if (all_wrap && !TYPE_UNSIGNED(type) && TYPE_PRECISION(type) <= 32)
            c.premises.push_back(-sign * c.first - covered + (sign > 0 ? range.high : -range.low));
        era_form behind = covered - sign * (self - c.first);
        if (!behind.sum.too_big)
            lemmas.push_back({studied, step, values[c.quantity], guard.bounds.count, 0});
        bound(behind, c.premises, true);
        return;
    } else if (!era_coefficient_of(&c.next, c.quantity) && at_next_trip(definition, others)) {
        /* PRE makes a PHI of (long)i beside that of i. */
        era_form start = at_first_trip(definition, counters);
        counters[index].next = {};
        for (int sign : {1, -1})
            lemmas.push_back({studied, sign * (self - definition), NULL_TREE, 0, c.quantity});
        c.premises.insert(c.premises.end(), {start - c.first, c.first - start});
    } else {
        bound_by_steps(c, trips);
        return;
    }
    if (definition.sum.too_big)
        return;
    era_quantity_info &info = guard.quantities.at[c.quantity];
    info.kind = ERA_ALIAS;
    info.operands[0] = definition;
    info.premises = era_add_forms(&guard, c.premises.data(), c.premises.size());
}

/* What let the last trip go on holds of this one's PHIs, if it holds of the first one's. */
void loop_forms::study_exit(exit_test way, const std::vector<counter> &counters)
{
    if (way.is_inequality) {
        /* `i != n` is `i < n` for a counter that starts below n and does not step over it. */
        way.form = -direction_of(way.form) * way.form;
        era_form resolved = era_resolve(&guard, way.form);
        era_form distance = era_resolve(&guard, at_first_trip(way.form, counters));
        era_int step = -era_coefficient_of(&resolved, era_last_varying(&guard, &resolved));
        if (step > 1 && !varies(distance))
            way.premises.push_back(step * era_fixed_operation(&guard, ERA_QUOTIENT, distance,
                                                              era_form_of_constant(step)) -
                                   distance);
        way.form = way.form + -1;
    }
    way.premises.push_back(at_first_trip(way.form, counters));
    suggest(way.form, way.premises, way.is_partial);

    /* A counter that moves in some other way, as in a search, presumably moves toward its exit. */
    for (const counter &c : counters) {
        int32_t coefficient = era_coefficient_of(&way.form, c.quantity);
        if (coefficient && guard.quantities.at[c.quantity].kind == ERA_VARYING &&
            !drifts[c.quantity].direction)
            suggest((coefficient < 0 ? 1 : -1) * (era_form_of_quantity(c.quantity) - c.first));
    }
}

void loop_forms::study_loop(class loop *loop, era_quantity trips)
{
    studied = loop;
    std::vector<counter> counters = counters_of(loop);
    std::vector<exit_test> exits;
    for (basic_block block : fixed.area.body) {
        edge stays = block->loop_father == loop ? staying_edge(block) : nullptr;
        for (const comparison &c : stays ? comparisons_on(stays) : std::vector<comparison>()) {
            exit_test way = {
                {}, {}, is_inequality(c), !dominated_by_p(CDI_DOMINATORS, loop->latch, block)};
            way.form = resolve(way.is_inequality ? modular(c.left) - modular(c.right) : slack_of(c),
                               way.premises);
            if (era_last_varying(&guard, &way.form) > trips && at_next_trip(way.form, counters))
                exits.push_back(way);
        }
    }
    drifts[trips].direction = 1;
    bound(era_form_of_quantity(trips));
    /* Those with a constant step come first, since another may add them up. */
    for (bool is_steady : {true, false})
        for (size_t index = 0; index < counters.size(); index++) {
            const counter &c = counters[index];
            if (is_steady == !(c.next - era_form_of_quantity(c.quantity)).sum.count)
                study_counter(counters, index, trips);
        }
    for (const exit_test &way : exits)
        study_exit(way, counters);
}

/* What `left != right` says: that one is the lesser, if it is plain which. */
era_form loop_forms::slack_of_inequality(const comparison &c, bool is_exit,
                                         const std::vector<era_form> &known)
{
    era_form difference = modular(c.left) - modular(c.right);
    if (is_exit && direction_of(difference)) {
        era_form distance = -direction_of(difference) * difference;
        return era_form_of_quantity(add(ERA_ALIAS, era_unbounded(), distance + -1, {}, {distance}));
    }
    for (int sign : {1, -1}) {
        era_form least = sign * difference;
        if (studied && era_find_least(&guard, &least, known.data(), known.size()) &&
            era_guard_interval(&guard, &least).low >= 0)
            return sign * difference + -1;
    }
    return era_form_of_quantity(0);
}

std::vector<era_form> loop_forms::known_in(basic_block block, bool with_checks)
{
    return known_on(nullptr, block, with_checks);
}

/* `last` leaves the block, or is null. */
std::vector<era_form> loop_forms::known_on(edge last, basic_block block, bool with_checks)
{
    std::vector<edge> taken;
    if (last && test_of(block) && !failure_edge(test_of(block)))
        taken.push_back(last);
    while (block != fixed.area.head) {
        edge *usual = usual_ways.get(block);
        edge way = usual ? *usual : single_pred_p(block) ? single_pred_edge(block) : nullptr;
        auto *test = way ? test_of(way->src) : nullptr;
        block = way ? way->src : get_immediate_dominator(CDI_DOMINATORS, block);
        if (test && (with_checks || !(failure_edge(test) || has_dead_end(test))))
            taken.insert(taken.begin(), way);
    }
    std::vector<era_form> known;
    for (edge e : taken)
        for (const comparison &c : comparisons_on(e)) {
            era_form slack = is_inequality(c)
                                 ? slack_of_inequality(c, staying_edge(e->src) == e, known)
                                 : slack_of(c);
            if (c.code == EQ_EXPR && is_countable(TREE_TYPE(c.left))) {
                slack = exact(c.left) - exact(c.right);
                known.insert(known.begin(), -1 * slack);
            }
            known.insert(known.begin(), slack);
        }
    return known;
}

void loop_forms::describe_join(basic_block block)
{
    std::vector<std::pair<gphi *, era_quantity>> phis;
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at)) {
        tree name = gimple_phi_result(at.phi());
        era_quantity own = numbers.get(name) ? modular(name).sum.atoms[0] : 0;
        if (own && values[own] == name && guard.quantities.at[own].kind == ERA_VARYING)
            phis.emplace_back(at.phi(), own);
    }
    std::vector<era_span> knowns;
    for (unsigned i = 0; i < EDGE_COUNT(block->preds) && !phis.empty(); i++) {
        edge e = EDGE_PRED(block, i);
        std::vector<era_form> known;
        if (fixed.area.contains(e->src))
            known = known_on(e, e->src, false);
        knowns.push_back(era_add_forms(&guard, known.data(), known.size()));
    }
    for (const auto &entry : phis) {
        std::vector<era_way> ways;
        for (unsigned i = 0; i < knowns.size(); i++)
            ways.push_back({exact(gimple_phi_arg_def(entry.first, i)), knowns[i]});
        era_add_ways(&guard, entry.second, phis.front().second, ways.data(), ways.size());
        guard.quantities.at[entry.second].heads_loop =
            block == block->loop_father->header || (block->flags & BB_IRREDUCIBLE_LOOP);
    }
}

bool loop_forms::describe_joins()
{
    if (!std::exchange(are_joins_described, true))
        for (basic_block block : fixed.area.body)
            if (EDGE_COUNT(block->preds) > 1 && EDGE_COUNT(block->preds) <= MAX_WAYS)
                describe_join(block);
    return guard.ways.count;
}

} // namespace era
