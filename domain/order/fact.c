/* Facts: the order relations and disequalities that a state knows, as bounds on linear forms.
 *
 * (s + 3 < n) = TRUE is kept as s - n <= -4, so that s + 1 < n needs one lookup and no proof.
 */
#include "domain/grammar.h"
#include "domain/order/form.h"
#include "domain/order/range.h"

#include <string.h>

static era_fact *find_bound(const era_state *state, const era_sum_of_atoms *sum)
{
    for (uint32_t i = 0; i < state->fact_count; i++) {
        era_fact *fact = &state->facts[i];
        if (fact->sum.atoms[0] == sum->atoms[0] && !fact->differs && era_same_sum(&fact->sum, sum))
            return fact;
    }
    return NULL;
}

static bool is_excluded(const era_state *state, const era_sum_of_atoms *sum, era_int value)
{
    for (uint32_t i = 0; i < state->fact_count; i++) {
        const era_fact *fact = &state->facts[i];
        if (fact->differs && fact->interval.low == value && era_same_sum(&fact->sum, sum))
            return true;
    }
    return false;
}

static era_interval sum_interval(const era_state *state, const era_sum_of_atoms *sum)
{
    era_form form = {0, *sum};
    era_interval interval = era_form_atom_interval(state, &form);
    const era_fact *fact = sum->count > 1 ? find_bound(state, sum) : NULL;
    return fact ? era_overlap(interval, fact->interval) : interval;
}

era_interval era_form_interval(const era_state *state, const era_form *form)
{
    if (form->sum.count < 2 || form->sum.too_big || !state->fact_count)
        return era_form_atom_interval(state, form);
    era_sum_of_atoms sum = form->sum;
    int32_t divisor = era_normalize_sum(&sum);
    return era_shifted(era_scaled(sum_interval(state, &sum), divisor), form->constant);
}

/* Restates `form within interval` for a normalized sum, which must have an atom. */
static era_fact normal_fact(const era_form *form, era_interval interval)
{
    era_fact fact = {era_shifted(interval, -form->constant), form->sum, false};
    fact.interval = era_unscaled(fact.interval, era_normalize_sum(&fact.sum));
    return fact;
}

bool era_known_nonzero(const era_state *state, const era_form *form)
{
    if (form->sum.too_big || !form->sum.count)
        return !form->sum.too_big && form->constant;
    era_fact zero = normal_fact(form, era_exactly(0));
    return era_is_empty(zero.interval) ||
           (era_is_single(zero.interval) && is_excluded(state, &zero.sum, zero.interval.low));
}

/* Bounds each atom by the fact and the other atoms: i <= max(n) - 1, given i < n. */
static void narrow_atoms(era_state *state, era_fact fact)
{
    for (unsigned i = 0; i < fact.sum.count; i++) {
        era_interval rest = fact.interval;
        for (unsigned j = 0; j < fact.sum.count; j++)
            if (j != i)
                rest = era_sum(rest, era_scaled(era_interval_of(state, fact.sum.atoms[j]),
                                                -fact.sum.coefficients[j]));
        era_range range = era_range_of(era_unscaled(rest, fact.sum.coefficients[i]));
        era_narrow(state, fact.sum.atoms[i], &range, true);
    }
}

/* x - y = k as the equality y = x - k, which addresses and congruence can use. */
static void equate_atoms(era_state *state, const era_fact *fact)
{
    const era_sum_of_atoms *sum = &fact->sum;
    if (sum->count != 2 || sum->coefficients[0] != 1 || sum->coefficients[1] != -1 ||
        !era_is_single(fact->interval))
        return;
    era_type type = era_type_of(state, sum->atoms[1]);
    era_int offset = -fact->interval.low;
    if (!offset && type == era_type_of(state, sum->atoms[0])) {
        era_merge(state, sum->atoms[0], sum->atoms[1]);
        return;
    }
    era_term term = era_make_term(ERA_CONVERT, type, sum->atoms[0], 0);
    if (offset)
        term = era_make_term(ERA_ADD, type, sum->atoms[0],
                             era_evaluate_offset_constant(state, type, offset));
    if (!era_has_level(state, ERA_LEVEL_ORDER) ||
        (offset && !era_is_integer_value(state, term.args[1], offset)))
        return;
    era_merge(state, era_evaluate(state, term), sum->atoms[1]);
    era_mark_exact(state, era_find_rule(state, era_canonical(state, term)));
}

static void store_bound(era_state *state, const era_fact *fact)
{
    era_fact *stored = find_bound(state, &fact->sum);
    if (stored)
        stored->interval = era_overlap(stored->interval, fact->interval);
    else
        era_append_fact(state, fact);
}

static void record_bound(era_state *state, era_fact fact)
{
    era_interval known = sum_interval(state, &fact.sum);
    era_interval both = era_overlap(known, fact.interval);
    /* An end that stepped onto ERA_INFINITY would read as that very value. */
    while (both.low + 1 < ERA_INFINITY && both.low > -ERA_INFINITY && !era_is_empty(both) &&
           is_excluded(state, &fact.sum, both.low))
        fact.interval.low = ++both.low;
    while (both.high - 1 > -ERA_INFINITY && both.high < ERA_INFINITY && !era_is_empty(both) &&
           is_excluded(state, &fact.sum, both.high))
        fact.interval.high = --both.high;
    if (era_is_empty(both)) {
        state->unreachable = true;
        return;
    }
    if (era_within(known, both))
        return;
    if (fact.sum.count > 1 && era_has_level(state, ERA_LEVEL_ORDER)) {
        store_bound(state, &fact);
        /* A term over these atoms may now be known not to wrap. */
        era_touch(state, fact.sum.atoms[0]);
    }
    fact.interval = both;
    equate_atoms(state, &fact);
    narrow_atoms(state, fact);
}

void era_constrain(era_state *state, const era_form *form, era_interval interval)
{
    if (form->sum.too_big)
        return;
    if (form->sum.count)
        record_bound(state, normal_fact(form, interval));
    else if (era_is_empty(era_overlap(interval, era_exactly(form->constant))))
        state->unreachable = true;
}

void era_record_fact(era_state *state, const era_form *form, era_interval interval, bool differs)
{
    if (form->sum.too_big || form->sum.count < (differs ? 1 : 2))
        return;
    era_fact fact = normal_fact(form, interval);
    fact.differs = differs;
    if (!differs && !era_is_empty(fact.interval))
        store_bound(state, &fact);
    else if (era_is_single(fact.interval) && !is_excluded(state, &fact.sum, fact.interval.low))
        era_append_fact(state, &fact);
}

void era_require_zero(era_state *state, const era_form *form)
{
    era_constrain(state, form, era_exactly(0));
}

void era_exclude_zero(era_state *state, const era_form *form)
{
    if (form->sum.too_big || era_known_nonzero(state, form))
        return;
    if (!form->sum.count) {
        state->unreachable = true;
        return;
    }
    era_fact fact = normal_fact(form, era_exactly(0));
    era_interval known = sum_interval(state, &fact.sum);
    era_int point = fact.interval.low;
    if (!era_is_single(fact.interval) || !era_contains(known, point))
        return;
    /* x < y, given x <= y and x != y. */
    bool at_an_end = point == known.low || point == known.high;
    bool bound_keeps_it =
        era_has_level(state, fact.sum.count > 1 ? ERA_LEVEL_ORDER : ERA_LEVEL_RANGES);
    if (!at_an_end || !bound_keeps_it) {
        fact.differs = true;
        era_append_fact(state, &fact);
        fact.differs = false;
    }
    if (at_an_end) {
        fact.interval = point == known.low ? era_at_least(point + 1) : era_at_most(point - 1);
        record_bound(state, fact);
    }
}

static bool changed_since(const era_state *state, const era_fact *fact, uint16_t since)
{
    for (unsigned i = 0; i < fact->sum.count; i++)
        if (state->classes[fact->sum.atoms[i]].changed_at >= since)
            return true;
    return false;
}

era_form era_fact_form(const era_state *state, const era_fact *fact)
{
    era_form form = {0};
    for (unsigned i = 0; i < fact->sum.count; i++)
        era_form_add_class(&form, state, fact->sum.atoms[i], fact->sum.coefficients[i],
                           ERA_EXACT_WIDTH);
    return form;
}

static bool is_settled(const era_state *state, const era_fact *fact, const era_form *form)
{
    if (form->constant || form->sum.too_big || !era_same_sum(&form->sum, &fact->sum))
        return false;
    if (!fact->differs)
        return true;
    era_interval known = sum_interval(state, &fact->sum);
    return (known.low < fact->interval.low && fact->interval.low < known.high) ||
           (!era_is_single(known) && !era_has_level(state, ERA_LEVEL_ORDER));
}

void era_complete_facts(era_state *state, uint16_t since)
{
    /* Restated facts go to the end, beyond `remaining`. */
    uint32_t at = 0;
    for (uint32_t remaining = state->fact_count; remaining && at < state->fact_count; remaining--) {
        if (!changed_since(state, &state->facts[at], since)) {
            at++;
            continue;
        }
        era_fact fact = state->facts[at];
        era_form form = era_fact_form(state, &fact);
        state->context->work++;
        if (is_settled(state, &fact, &form)) {
            at++;
            if (!fact.differs) {
                equate_atoms(state, &fact);
                narrow_atoms(state, fact);
            }
            continue;
        }
        memmove(&state->facts[at], &state->facts[at + 1], (--state->fact_count - at) * sizeof fact);
        if (fact.differs) {
            form.constant -= fact.interval.low;
            era_exclude_zero(state, &form);
        } else {
            era_constrain(state, &form, fact.interval);
        }
    }
}
