#include "passes/graph/summary.h"

#include "domain/alloc.h"
#include "domain/grammar.h"
#include "domain/order/range.h"

#include <stdlib.h>

/* Terms and facts are taken outward from the ports, this many steps. */
enum { ROUNDS = 4 };

typedef struct port_range {
    uint32_t first, count;
    bool with_memory;
} port_range;

typedef struct summarizer {
    const era_state *state;
    era_summary *summary;
    era_class *numbers; /* by class; 0 if it is not in the summary */
    bool *is_taken;     /* by rule, then by fact */
} summarizer;

static bool is_about_ports(const void *closure, era_operator op, uint32_t symbol)
{
    const port_range *ports = closure;
    return op == ERA_READ ? ports->with_memory : symbol - ports->first < ports->count;
}

/* Types other than integers and tuples are numbered anew in each function. */
static bool is_portable(const era_state *state, era_class c)
{
    return !c || era_is_integer(state->classes[c].type) || state->classes[c].type == ERA_TUPLE_TYPE;
}

static bool is_reached(const summarizer *s, era_class c)
{
    return s->numbers[c] && !s->state->classes[c].constant;
}

/* There must be room. */
static era_class number_of(const summarizer *s, era_class c)
{
    if (!c || s->numbers[c])
        return s->numbers[c];
    const era_class_data *data = &s->state->classes[c];
    s->numbers[c] = ++s->summary->value_count;
    s->summary->values[s->numbers[c]] = (era_summary_value){
        data->range.interval,
        data->constant ? s->state->context->constants.entries[data->constant].bits : 0, data->type,
        data->constant != 0};
    return s->numbers[c];
}

static bool has_room(const summarizer *s, unsigned values)
{
    return s->summary->value_count + values <= ERA_SUMMARY_VALUES;
}

static void take_rule(const summarizer *s, uint32_t id)
{
    const era_rule *rule = &s->state->rules[id];
    const era_class *args = rule->term.args;
    bool reads = rule->term.op == ERA_READ && !args[1] && !(rule->flags & ERA_RULE_BY_TYPE);
    bool is_near = is_reached(s, rule->owner) || is_reached(s, args[0]) || is_reached(s, args[1]);
    if (s->is_taken[id] || !is_near || s->summary->term_count == ERA_SUMMARY_TERMS ||
        !has_room(s, 3) || !is_portable(s->state, rule->owner) || !is_portable(s->state, args[0]) ||
        !is_portable(s->state, args[1]) ||
        !(reads || rule->term.op == ERA_TUPLE || era_operator_is(rule->term.op, ERA_INTERPRETED)))
        return;
    era_summary_term taken = {rule->term, rule->origin, number_of(s, rule->owner),
                              rule->flags & ERA_RULE_EXACT};
    for (int i = 0; i < 2; i++)
        taken.term.args[i] = number_of(s, args[i]);
    s->summary->terms[s->summary->term_count++] = taken;
    s->is_taken[id] = true;
}

static void take_fact(const summarizer *s, uint32_t index)
{
    const era_fact *fact = &s->state->facts[index];
    bool *is_taken = &s->is_taken[s->state->rule_count + index];
    unsigned reached = 0;
    for (unsigned i = 0; i < fact->sum.count; i++)
        reached += is_reached(s, fact->sum.atoms[i]);
    if (*is_taken || !reached || reached + 1 < fact->sum.count || !has_room(s, 1) ||
        s->summary->fact_count == ERA_SUMMARY_FACTS)
        return;
    era_summary_fact taken = {fact->interval, fact->sum, fact->differs};
    for (unsigned i = 0; i < fact->sum.count; i++)
        taken.sum.atoms[i] = number_of(s, fact->sum.atoms[i]);
    s->summary->facts[s->summary->fact_count++] = taken;
    *is_taken = true;
}

void era_summarize(era_state *state, uint32_t first, unsigned count, bool with_memory,
                   era_summary *summary)
{
    port_range ports = {first, count, with_memory};
    era_reduce(state, &(era_interest){is_about_ports, &ports}, ERA_MAX_STATE_SIZE);
    *summary = (era_summary){.port_count = (uint8_t)count};
    summarizer s = {state, summary, era_allocate_zeroed(state->class_count, sizeof(era_class)),
                    era_allocate_zeroed(state->rule_count + state->fact_count, sizeof(bool))};
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_rule *rule = &state->rules[id];
        if (rule->term.op == ERA_VARIABLE && rule->term.symbol - first < count &&
            era_is_integer(rule->term.type))
            summary->ports[rule->term.symbol - first] = number_of(&s, rule->owner);
    }
    for (unsigned round = 0; round < ROUNDS; round++) {
        for (uint32_t index = 0; index < state->fact_count; index++)
            take_fact(&s, index);
        for (uint32_t id = 1; id < state->rule_count; id++)
            take_rule(&s, id);
    }
    free(s.numbers);
    free(s.is_taken);
}

bool era_summary_says_something(const era_summary *summary)
{
    bool says = summary->term_count || summary->fact_count;
    for (unsigned i = 0; i < summary->port_count; i++) {
        const era_summary_value *value = &summary->values[summary->ports[i]];
        says |= summary->ports[i] && !era_within(era_type_interval(value->type), value->range);
        for (unsigned j = 0; j < i; j++)
            says |= summary->ports[i] && summary->ports[i] == summary->ports[j];
    }
    return says;
}

static void equate(era_state *state, era_class *known, era_class other)
{
    if (*known)
        era_identify(state, *known, other);
    else
        *known = other;
}

static void recall_term(era_state *state, const era_summary_term *entry, era_class *classes)
{
    era_term term = entry->term;
    for (int i = 0; i < 2; i++)
        term.args[i] = classes[term.args[i]];
    era_class value = term.op == ERA_READ ? era_read(state, (era_access){term, entry->origin})
                                          : era_evaluate(state, term);
    if (entry->is_exact && era_operator_is(term.op, ERA_MAY_BE_LINEAR | ERA_DIVIDES) &&
        (term.op == ERA_EXACT_DIVIDE || !era_operator_is(term.op, ERA_DIVIDES)))
        era_assume_defined(state, term);
    era_identify(state, classes[entry->owner], value);
}

static void recall_fact(era_state *state, const era_summary_fact *fact, const era_class *classes)
{
    era_form form = {0};
    for (unsigned i = 0; i < fact->sum.count; i++)
        era_form_add_class(&form, state, classes[fact->sum.atoms[i]], fact->sum.coefficients[i],
                           ERA_EXACT_WIDTH);
    if (fact->differs) {
        form.constant -= fact->interval.low;
        era_exclude_zero(state, &form);
    } else {
        era_constrain(state, &form, fact->interval);
    }
    era_complete(state);
}

void era_recall(era_state *state, const era_summary *summary, const era_class *ports)
{
    era_class classes[ERA_SUMMARY_VALUES + 1] = {0};
    for (unsigned i = 0; i < summary->port_count; i++)
        if (summary->ports[i])
            equate(state, &classes[summary->ports[i]], ports[i]);
    for (unsigned v = 1; v <= summary->value_count && !state->unreachable; v++) {
        const era_summary_value *value = &summary->values[v];
        if (value->is_constant)
            equate(state, &classes[v],
                   era_evaluate_constant(
                       state, era_intern(&state->context->constants, value->type, value->bits)));
        else if (!classes[v])
            classes[v] = era_unknown_value(state, value->type);
    }
    for (unsigned i = 0; i < summary->term_count && !state->unreachable; i++)
        recall_term(state, &summary->terms[i], classes);
    for (unsigned v = 1; v <= summary->value_count && !state->unreachable; v++)
        if (era_is_integer(summary->values[v].type))
            era_assume_within(state, era_find(state, classes[v]), summary->values[v].range);
    for (unsigned i = 0; i < summary->fact_count && !state->unreachable; i++)
        recall_fact(state, &summary->facts[i], classes);
}

void era_keep_only_ports(era_state *state, uint32_t first, const era_type *types, unsigned count)
{
    era_summary summary;
    era_class ports[ERA_MAX_PORTS] = {0};
    era_summarize(state, first, count, true, &summary);
    era_replace_contents(state, era_nothing_known(state->context));
    for (unsigned i = 0; i < summary.term_count; i++)
        summary.terms[i].origin = ERA_ANY_ORIGIN;
    for (unsigned i = 0; i < count; i++)
        ports[i] = era_evaluate_variable(state, first + i, types[i]);
    era_recall(state, &summary, ports);
}
