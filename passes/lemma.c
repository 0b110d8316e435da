/* Loops whose invariants the host suggests. Each lemma is proved by induction or dropped: it must
 * hold on entry, and at the end of a trip that began with all the surviving ones (Houdini).
 *
 * The head's own state then says nothing of its PHIs, so there is nothing to guess or widen, and
 * most loops are stable after one trip.
 */
#include "passes/engine.h"

#include "domain/order/prover.h"

static era_type count_type(void)
{
    return era_integer_type(ERA_MAX_PRECISION, true);
}

static era_form form_of(const era_engine *engine, era_state *state, const era_lemma *lemma)
{
    era_class atoms[ERA_MAX_LEMMA_TERMS];
    era_form form = {.constant = lemma->constant};
    for (unsigned i = 0; i < lemma->count; i++)
        atoms[i] = era_operand_class(engine, state, lemma->operands[i]);
    for (unsigned i = 0; i < lemma->count; i++)
        era_form_add_class(&form, state, atoms[i], lemma->coefficients[i], ERA_EXACT_WIDTH);
    return form;
}

static bool is_at_least(const era_state *state, era_form form, int sign, era_int least)
{
    form = era_form_plus((era_form){0}, -sign, &form);
    return era_prove_at_most(state, &form, -least);
}

static era_class apply(era_state *state, era_operator op, era_class a, era_class b)
{
    return era_evaluate(state, era_make_term(op, count_type(), a, b));
}

static era_class step_of(const era_engine *engine, era_state *state, const era_lemma *lemma)
{
    era_class step = era_evaluate_integer(state, count_type(), lemma->constant);
    for (unsigned i = 0; i < lemma->count; i++) {
        era_class factor = era_evaluate_integer(state, count_type(), lemma->coefficients[i]);
        era_class operand = era_operand_class(engine, state, lemma->operands[i]);
        step = apply(state, ERA_ADD, step, apply(state, ERA_MULTIPLY, operand, factor));
    }
    return step;
}

static era_term distance_of(const era_engine *engine, era_state *state, uint32_t head,
                            era_class step)
{
    era_class trips = era_operand_class(engine, state, engine->flow->blocks.at[head].trips);
    return era_make_term(ERA_MULTIPLY, count_type(), trips, step);
}

/* How far counter = start + step * (trips + 1) is known at the end of a trip. */
static era_standing check_step(const era_engine *engine, era_state *state, uint32_t head,
                               const era_lemma *lemma)
{
    era_type type = engine->flow->variables.at[lemma->counter].type;
    era_class step = step_of(engine, state, lemma);
    era_class parts[] = {step, era_operand_class(engine, state, lemma->start),
                         era_evaluate(state, distance_of(engine, state, head, step))};
    era_class next = era_operand_class(engine, state, lemma->counter);
    era_form expected = {0};
    era_form residue = {0};
    for (unsigned i = 0; i < sizeof parts / sizeof *parts; i++) {
        era_form_add_class(&expected, state, parts[i], 1, ERA_EXACT_WIDTH);
        era_form_add_class(&residue, state, parts[i], 1, era_precision(type));
    }
    era_form_add_class(&residue, state, next, -1, era_precision(type));
    era_form_reduce(&residue, era_precision(type));
    era_form excess = expected;
    era_form_add_class(&excess, state, next, -1, ERA_EXACT_WIDTH);
    era_interval values = era_type_interval(type);
    bool is_congruent = !residue.sum.too_big && !residue.sum.count && !residue.constant;
    bool is_exact = is_congruent && era_is_finite(values) &&
                    is_at_least(state, expected, 1, values.low) &&
                    is_at_least(state, expected, -1, -values.high);
    if (is_exact || (is_at_least(state, excess, 1, 0) && is_at_least(state, excess, -1, 0)))
        return ERA_STANDS;
    return is_congruent ? ERA_STANDS_MODULO : ERA_REFUTED;
}

static era_standing check_start(const era_engine *engine, era_state *state, const era_lemma *lemma)
{
    era_class start = era_operand_class(engine, state, lemma->start);
    era_class counter = era_operand_class(engine, state, lemma->counter);
    return era_find(state, start) == era_find(state, counter) ? ERA_STANDS : ERA_REFUTED;
}

bool era_test_lemmas(era_engine *engine, uint32_t head, era_state *state, bool on_entry)
{
    const era_flow *flow = engine->flow;
    const era_block *block = &flow->blocks.at[head];
    bool weakened = false;
    ERA_FOR_SPAN(i, block->lemmas) {
        const era_lemma *lemma = &flow->lemmas.at[i];
        if (!lemma->counter || engine->standings[i] == ERA_REFUTED)
            continue;
        era_standing now =
            on_entry ? check_start(engine, state, lemma) : check_step(engine, state, head, lemma);
        weakened |= now > engine->standings[i];
        engine->standings[i] = (uint8_t)era_max(engine->standings[i], now);
    }
    era_count_trip(engine, state, block->trips, on_entry);
    ERA_FOR_SPAN(i, block->lemmas) {
        const era_lemma *lemma = &flow->lemmas.at[i];
        if (lemma->counter || engine->standings[i] == ERA_REFUTED ||
            is_at_least(state, form_of(engine, state, lemma), 1, 0))
            continue;
        engine->standings[i] = ERA_REFUTED;
        weakened = true;
    }
    ERA_FOR_SPAN(i, block->phis) {
        era_variable phi = flow->phis.at[i].target;
        era_remove_variable(state, phi, flow->variables.at[phi].type);
    }
    era_remove_variable(state, block->trips, count_type());
    era_reduce_on_entry(engine, state);
    return weakened;
}

static void define_counter(const era_engine *engine, era_state *state, uint32_t head,
                           const era_lemma *lemma, bool is_exact)
{
    era_term distance = distance_of(engine, state, head, step_of(engine, state, lemma));
    era_class start = era_operand_class(engine, state, lemma->start);
    era_term value = era_make_term(ERA_ADD, engine->flow->variables.at[lemma->counter].type, start,
                                   era_evaluate(state, distance));
    era_assign(state, lemma->counter, era_evaluate(state, value));
    if (is_exact) {
        era_assume_defined(state, distance);
        era_assume_defined(state, value);
    }
}

void era_assume_lemmas(const era_engine *engine, uint32_t head, era_state *state)
{
    const era_flow *flow = engine->flow;
    const era_block *block = &flow->blocks.at[head];
    era_assume_within(state, era_operand_class(engine, state, block->trips), era_at_least(0));
    ERA_FOR_SPAN(i, block->lemmas)
        if (flow->lemmas.at[i].counter && engine->standings[i] != ERA_REFUTED)
            define_counter(engine, state, head, &flow->lemmas.at[i],
                           engine->standings[i] == ERA_STANDS);
    ERA_FOR_SPAN(i, block->lemmas) {
        if (flow->lemmas.at[i].counter || engine->standings[i] == ERA_REFUTED)
            continue;
        era_form form = form_of(engine, state, &flow->lemmas.at[i]);
        era_constrain(state, &form, era_at_least(0));
        era_complete(state);
    }
}
