/* The equational rules of semantic completion: constant arguments, equal arguments, identities. */
#include "domain/grammar.h"
#include "domain/order/form.h"

static era_class fold_constants(era_state *state, era_term term)
{
    era_context *context = state->context;
    era_constant a = state->classes[term.args[0]].constant;
    era_constant b = state->classes[term.args[1]].constant;
    era_constant result = 0;
    if (!a || (term.args[1] && !b))
        return 0;
    if (term.op == ERA_APPLY && context->fold_application)
        result = context->fold_application(context->host, term.symbol, a, b);
    else if (era_operator_is(term.op, ERA_INTERPRETED) && term.op != ERA_SELECT)
        result = era_fold(&context->constants, term, a, b);
    return result ? era_evaluate_constant(state, result) : 0;
}

static era_class simplify_select(const era_state *state, era_term term)
{
    era_term arms = era_term_in(state, term.args[1], ERA_TUPLE);
    era_interval condition = era_interval_of(state, term.args[0]);
    if (arms.args[0] == arms.args[1] || !era_contains(condition, 0))
        return arms.args[0];
    return era_is_single(condition) ? arms.args[1] : 0;
}

static era_class simplify_equal_arguments(era_state *state, era_term term)
{
    era_class x = term.args[0];
    switch (term.op) {
    case ERA_SUBTRACT:
    case ERA_XOR:
    case ERA_SUBTRACT_OVERFLOWS:
        return era_evaluate_integer(state, term.type, 0);
    case ERA_AND:
    case ERA_OR:
    case ERA_MINIMUM:
    case ERA_MAXIMUM:
        return x;
    default:
        break;
    }
    /* x / x = 1 and x % x = 0, given x != 0. */
    if (era_operator_is(term.op, ERA_DIVIDES) && !era_contains(era_interval_of(state, x), 0))
        return era_evaluate_integer(state, term.type,
                                    term.op != ERA_REMAINDER && term.op != ERA_MODULO);
    return 0;
}

/* (x ^ y) ^ y = x, (x & y) & y = x & y, (x | y) & y = y, and their likes for min and max. */
static era_class absorb(const era_state *state, era_term term, int inner_at)
{
    static const uint8_t duals[ERA_OPERATOR_COUNT] = {[ERA_AND] = ERA_OR,
                                                      [ERA_OR] = ERA_AND,
                                                      [ERA_MINIMUM] = ERA_MAXIMUM,
                                                      [ERA_MAXIMUM] = ERA_MINIMUM};
    era_class inner = term.args[inner_at];
    era_class y = term.args[!inner_at];
    era_term same = era_term_in(state, inner, term.op);
    for (int i = 0; i < 2; i++)
        if (same.args[i] == y && state->classes[same.args[!i]].type == term.type)
            return term.op == ERA_XOR ? same.args[!i] : inner;
    era_term dual = era_term_in(state, inner, duals[term.op]);
    for (int i = 0; i < 2; i++)
        if (dual.args[i] == y && state->classes[dual.args[!i]].type == term.type)
            return y;
    return 0;
}

/* Whether `x op other` is x for every pair of values that the state allows. */
static bool leaves_alone(const era_state *state, era_term term, era_class x, era_class other)
{
    const era_range *a = &state->classes[x].range;
    const era_range *b = &state->classes[other].range;
    bool bits_tell_all = era_precision(term.type) <= 64;
    uint64_t unused = bits_tell_all ? ~(UINT64_MAX >> (64 - era_precision(term.type))) : 0;
    switch (term.op) {
    case ERA_AND:
        return bits_tell_all ? !~(a->zeros | b->ones | unused)
                             : era_is_integer_value(state, other, -1);
    case ERA_OR:
        return bits_tell_all ? !~(a->ones | b->zeros | unused)
                             : era_is_integer_value(state, other, 0);
    case ERA_XOR:
        return era_is_integer_value(state, other, 0);
    case ERA_MINIMUM:
        return era_decide_directly(state, era_relate(x, ERA_LESS_EQUAL, other)) == ERA_TRUE;
    default:
        return era_decide_directly(state, era_relate(other, ERA_LESS_EQUAL, x)) == ERA_TRUE;
    }
}

static era_class simplify_lattice_operation(const era_state *state, era_term term)
{
    for (int i = 0; i < 2; i++)
        if (state->classes[term.args[i]].type != term.type)
            return 0;
    for (int i = 0; i < 2; i++) {
        if (leaves_alone(state, term, term.args[i], term.args[!i]))
            return term.args[i];
        era_class absorbed = absorb(state, term, i);
        if (absorbed)
            return absorbed;
    }
    return 0;
}

static era_class simplify_division(era_state *state, era_term term)
{
    era_class a = term.args[0];
    era_class b = term.args[1];
    bool is_remainder = term.op == ERA_REMAINDER || term.op == ERA_MODULO;
    if (!is_remainder && era_is_integer_value(state, b, 1))
        return a;
    /* a % b = a and a / b = 0, given 0 <= a < b. An exact division rounds up. */
    if (term.op != ERA_EXACT_DIVIDE && era_interval_of(state, a).low >= 0 &&
        era_decide_directly(state, era_relate(a, ERA_LESS, b)) == ERA_TRUE)
        return is_remainder ? a : era_evaluate_integer(state, term.type, 0);
    return 0;
}

static era_class apply_identities(era_state *state, era_term term)
{
    era_class a = term.args[0];
    era_class b = term.args[1];
    switch (term.op) {
    case ERA_CONVERT:
        return a;
    case ERA_ABS:
        return era_interval_of(state, a).low >= 0 ? a : 0;
    case ERA_ADD:
    case ERA_MULTIPLY:
        if (era_is_integer_value(state, a, term.op == ERA_MULTIPLY))
            return b;
        return era_is_integer_value(state, b, term.op == ERA_MULTIPLY) ? a : 0;
    case ERA_SUBTRACT:
    case ERA_SHIFT_LEFT:
    case ERA_SHIFT_RIGHT:
        return era_is_integer_value(state, b, 0) ? a : 0;
    case ERA_AND:
    case ERA_OR:
    case ERA_XOR:
    case ERA_MINIMUM:
    case ERA_MAXIMUM:
        return simplify_lattice_operation(state, term);
    default:
        return era_operator_is(term.op, ERA_DIVIDES) ? simplify_division(state, term) : 0;
    }
}

static era_class simplify_comparison(era_state *state, era_term term)
{
    era_truth truth = era_decide_directly(state, era_relate(term.args[0], term.op, term.args[1]));
    return truth == ERA_UNKNOWN ? 0 : era_evaluate_integer(state, term.type, truth == ERA_TRUE);
}

/* A law that yields an argument holds only if no conversion is left to do. */
static era_class if_of_type(const era_state *state, era_class c, era_type type)
{
    return state->classes[c].type == type ? c : 0;
}

era_class era_simplify(era_state *state, era_term term)
{
    if (!era_has_level(state, ERA_LEVEL_CONSTANTS))
        return 0;
    if (era_operator_is(term.op, ERA_COMPARES))
        return simplify_comparison(state, term);
    if (term.op == ERA_SELECT)
        return if_of_type(state, simplify_select(state, term), term.type);
    era_class c = fold_constants(state, term);
    if (c || !era_operator_is(term.op, ERA_INTERPRETED))
        return c;
    if (term.args[0] == term.args[1])
        c = simplify_equal_arguments(state, term);
    if (!c && era_has_level(state, ERA_LEVEL_ALGEBRA))
        c = apply_identities(state, term);
    return if_of_type(state, c, term.type);
}

static bool modular_form(const era_state *state, era_term term, era_form *form)
{
    *form = (era_form){0};
    if (!era_form_add_term(form, state, term, 1, era_precision(term.type)))
        return false;
    era_form_reduce(form, era_precision(term.type));
    return true;
}

static bool is_atom_plus_constant(const era_state *state, const era_term *term)
{
    for (int i = 0; i < 2 && term->op == ERA_ADD; i++)
        if (state->classes[term->args[i]].constant && !state->classes[term->args[!i]].definition)
            return true;
    return false;
}

static era_class search_form(const era_state *state, era_type type, const era_form *wanted)
{
    for (uint32_t rule = 1; rule < state->rule_count; rule++) {
        const era_term *term = &state->rules[rule].term;
        era_form form;
        if (term->type != type || !era_operator_is(term->op, ERA_MAY_BE_LINEAR) ||
            is_atom_plus_constant(state, term))
            continue;
        state->context->work++;
        if (modular_form(state, *term, &form) && form.constant == wanted->constant &&
            era_same_sum(&form.sum, &wanted->sum))
            return state->rules[rule].owner;
    }
    return 0;
}

/* Two values of one type are equal, given that they agree modulo 2^precision. */
era_class era_find_equal_form(era_state *state, era_term term, era_term *shortest)
{
    era_form form;
    if (is_atom_plus_constant(state, &term) || !modular_form(state, term, &form))
        return 0;
    if (form.sum.count == 0)
        return era_evaluate_integer(state, term.type, form.constant);
    if (form.sum.count > 1 || form.sum.coefficients[0] != 1)
        return search_form(state, term.type, &form);

    era_class atom = form.sum.atoms[0];
    if (form.constant == 0 && state->classes[atom].type == term.type)
        return atom;
    era_term direct = era_make_term(ERA_CONVERT, term.type, atom, 0);
    if (form.constant)
        direct = era_make_term(ERA_ADD, term.type, atom,
                               era_evaluate_offset_constant(state, term.type, form.constant));
    *shortest = era_canonical(state, direct);
    return state->rules[era_find_rule(state, *shortest)].owner;
}
