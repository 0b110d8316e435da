/* Removing terms and putting them into another class: the steps of the paper's v := exp.
 *
 * The old value keeps its class and all that is known of it, without a name: the paper's v'.
 */
#include "domain/grammar.h"
#include "domain/order/form.h"
#include "domain/order/prover.h"
#include "domain/order/range.h"

/* Bounds the recursion through the definition of an address. */
enum { MAX_ADDRESS_DEPTH = 6 };

enum { MAX_OLD_READS = 8 };

void era_remove_variable(era_state *state, uint32_t variable, era_type type)
{
    era_rule_id rule = era_find_rule(state, era_make_leaf(ERA_VARIABLE, type, variable));
    if (rule)
        era_remove_rule(state, rule);
}

void era_assign(era_state *state, uint32_t variable, era_class value)
{
    era_type type = era_type_of(state, value);
    era_remove_variable(state, variable, type);
    era_add_rule(state, era_find(state, value), era_make_leaf(ERA_VARIABLE, type, variable));
}

era_class era_read(era_state *state, era_access access)
{
    const era_rule *known = &state->rules[era_find_rule(state, era_canonical(state, access.term))];
    era_class value = known->owner;
    if (!value || ((known->flags & ERA_RULE_PRIVATE) && known->origin != access.origin)) {
        value = era_add_class(state, access.term.type);
        era_write(state, access, value);
    }
    return value;
}

/* Two reads of one memory stay equal, once it has changed, if their addresses prove equal. */
static void keep_as_old_reads(era_state *state, const era_rule *reads, unsigned count,
                              uint32_t symbol)
{
    unsigned alike = 0;
    for (unsigned i = 0; i < count; i++)
        alike += reads[i].term.symbol == symbol;
    if (alike < 2)
        return;
    for (uint32_t id = 1; id < state->rule_count; id++)
        if (state->rules[id].term.op == ERA_OLD_READ && state->rules[id].term.symbol == symbol)
            era_remove_rule(state, (era_rule_id)id);
    for (unsigned i = 0; i < count; i++) {
        era_term term = reads[i].term;
        term.op = ERA_OLD_READ;
        if (term.symbol == symbol)
            era_add_rule(state, reads[i].owner, term);
    }
}

void era_remove_aliases(era_state *state, era_alias_test *test, void *closure)
{
    era_rule removed[MAX_OLD_READS];
    unsigned count = 0;
    for (uint32_t id = 1; id < state->rule_count; id++) {
        era_rule *rule = &state->rules[id];
        if (rule->term.op != ERA_READ)
            continue;
        era_access access = {rule->term, rule->origin};
        era_aliasing aliasing = test(closure, &access);
        if (aliasing == ERA_MAY_ALIAS && count < MAX_OLD_READS && !(rule->flags & ERA_RULE_BY_TYPE))
            removed[count++] = *rule;
        if (aliasing == ERA_MAY_ALIAS)
            era_remove_rule(state, (era_rule_id)id);
        else if (aliasing == ERA_NO_ALIAS_BY_TYPE)
            rule->flags |= ERA_RULE_BY_TYPE;
        else if (aliasing == ERA_NO_ALIAS_FOR_ORIGIN)
            rule->flags |= ERA_RULE_BY_TYPE | ERA_RULE_PRIVATE;
        state->context->work++;
    }
    state->context->work += state->rule_count / 16;
    for (unsigned i = 0; i < count && !state->context->thrifty; i++) {
        unsigned first = 0;
        while (removed[first].term.symbol != removed[i].term.symbol)
            first++;
        if (first == i)
            keep_as_old_reads(state, removed, count, removed[i].term.symbol);
    }
}

void era_write(era_state *state, era_access access, era_class value)
{
    era_term term = era_canonical(state, access.term);
    era_rule_id rule = era_find_rule(state, term);
    if (rule)
        era_remove_rule(state, rule);
    rule = era_add_rule(state, era_find(state, value), term);
    state->rules[rule].origin = access.origin;
}

bool era_memory_holds(const era_state *state, era_term term, era_class value)
{
    const era_rule *rule = &state->rules[era_find_rule(state, era_canonical(state, term))];
    return rule->owner == era_find(state, value) && !(rule->flags & ERA_RULE_BY_TYPE);
}

/* A pointer into one object may equal the address just past another. So only an address that was
 * computed from an object's, not found equal to one, is known to point into it. */
static bool is_only_computed(const era_state *state, era_class c, unsigned depth)
{
    const era_class_data *data = &state->classes[c];
    const era_class *args = state->rules[data->definition].term.args;
    if (!c || data->constant)
        return true;
    return depth && !(data->flags & ERA_CLASS_REASONED) &&
           is_only_computed(state, args[0], depth - 1) &&
           is_only_computed(state, args[1], depth - 1);
}

/* The object that the address points into, as its symbol plus one; 0 if unknown. */
static uint32_t object_at(const era_state *state, era_class address, unsigned width)
{
    era_form form = {0};
    era_form_add_class(&form, state, address, 1, width);
    if (form.sum.too_big || form.sum.count != 1 || form.sum.coefficients[0] != 1)
        return 0;
    era_term object = era_term_in(state, form.sum.atoms[0], ERA_OBJECT);
    bool inside = object.op && is_only_computed(state, era_find(state, address), MAX_ADDRESS_DEPTH);
    return inside ? object.symbol + 1 : 0;
}

/* b - a = u - e modulo the address space, for some unsigned u that the program has bounded. Then
 * u - e is the distance itself, if it lies where the two pieces are apart. */
static bool is_spaced_by_test(const era_state *state, era_class a, era_form a_size, era_class b,
                              era_form b_size)
{
    era_type type = era_type_of(state, a);
    unsigned width = era_precision(type);
    era_form distance = era_difference(state, a, b, width);
    for (uint32_t u = 1; u < state->class_count && !distance.sum.too_big; u++) {
        const era_class_data *data = &state->classes[u];
        if (data->merged_into || !data->definition || data->type != type ||
            !data->range.interval.low || era_is_signed(type))
            continue;
        era_form excess = distance;
        era_form_add_class(&excess, state, (era_class)u, 1, width);
        era_form_reduce(&excess, width);
        /* Both bases must cancel; an index is the smaller by far. */
        unsigned cancelled = 0;
        for (unsigned i = 0; i < distance.sum.count; i++)
            cancelled += !era_coefficient_of(&excess, distance.sum.atoms[i]) &&
                         state->classes[distance.sum.atoms[i]].type == type;
        era_form gap = era_form_plus((era_form){0}, -1, &excess);
        era_form_add_class(&gap, state, (era_class)u, 1, ERA_EXACT_WIDTH);
        era_form lack = era_form_plus(a_size, -1, &gap);
        era_form reach = era_form_plus(b_size, 1, &gap);
        if (cancelled >= 2 && era_prove_at_most(state, &lack, 0) &&
            era_prove_at_most(state, &reach, (era_int)1 << width))
            return true;
    }
    return false;
}

static bool is_apart_by_proof(const era_state *state, era_class a, era_form a_size, era_class b,
                              uint32_t b_size)
{
    era_form other = {.constant = b_size};
    return state->context->separates_by_proof && (is_spaced_by_test(state, a, a_size, b, other) ||
                                                  is_spaced_by_test(state, b, other, a, a_size));
}

bool era_at_fixed_distance(const era_state *state, era_class a, era_class b)
{
    era_form distance = era_difference(state, b, a, era_precision(era_type_of(state, a)));
    return !distance.sum.count && !distance.sum.too_big;
}

bool era_disjoint(const era_state *state, era_class a, uint32_t a_size, era_class b,
                  uint32_t b_size)
{
    if (!era_has_level(state, ERA_LEVEL_ALGEBRA))
        return false;
    unsigned width = era_precision(era_type_of(state, a));
    era_form distance = era_difference(state, b, a, width);
    era_interval gap = era_form_interval(state, &distance);

    /* One starts after the other ends, and does not reach it again round the address space. */
    era_int space = (era_int)1 << width;
    if (era_within(gap, era_between(a_size, space - b_size)) ||
        era_within(era_negated(gap), era_between(b_size, space - a_size)))
        return true;
    /* a[i] and a[j], given i != j: a multiple of the stride that is not zero is a stride or more.
     */
    era_sum_of_atoms indices = distance.sum;
    if (indices.count && !indices.too_big && !distance.constant &&
        era_within(gap, era_between(-space / 2, space / 2)) &&
        era_abs(era_normalize_sum(&indices)) >= era_max(a_size, b_size) &&
        era_known_nonzero(state, &distance))
        return true;
    if (is_apart_by_proof(state, a, (era_form){.constant = a_size}, b, b_size))
        return true;
    uint32_t object = distance.sum.count == 2 ? object_at(state, a, width) : 0;
    uint32_t other = object ? object_at(state, b, width) : 0;
    return other && other != object;
}

bool era_misses(const era_state *state, era_class a, era_class length, era_class b, uint32_t b_size)
{
    era_interval bytes = era_interval_of(state, length);
    if (era_within(bytes, era_between(0, INT32_MAX)) &&
        era_disjoint(state, a, (uint32_t)era_max(bytes.high, 1), b, b_size))
        return true;
    era_form size = {0};
    era_form_add_class(&size, state, length, 1, ERA_EXACT_WIDTH);
    return !era_is_single(bytes) && bytes.low >= 0 && era_has_level(state, ERA_LEVEL_ALGEBRA) &&
           is_apart_by_proof(state, a, size, b, b_size);
}
