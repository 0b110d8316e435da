/* Term evaluation, the paper's L{|t|}: find the term's class, or make one. */
#include "domain/grammar.h"
#include "domain/order/form.h"
#include "domain/order/range.h"

static era_class evaluate_leaf(era_state *state, era_term leaf)
{
    era_class c = state->rules[era_find_rule(state, leaf)].owner;
    if (!c) {
        c = era_add_class(state, leaf.type);
        era_add_rule(state, c, leaf);
    }
    return c;
}

era_class era_evaluate_variable(era_state *state, uint32_t variable, era_type type)
{
    return evaluate_leaf(state, era_make_leaf(ERA_VARIABLE, type, variable));
}

era_class era_evaluate_constant(era_state *state, era_constant constant)
{
    const era_constant_pool *pool = &state->context->constants;
    era_type type = pool->entries[constant].type;
    era_class c = evaluate_leaf(state, era_make_leaf(ERA_CONSTANT, type, constant));
    era_class_data *data = &state->classes[c];
    if (!data->constant) {
        uint64_t bits = (uint64_t)pool->entries[constant].bits;
        data->constant = constant;
        if (era_is_integer(type))
            data->range = (era_range){era_constant_interval(pool, constant), ~bits, bits};
    }
    return c;
}

era_class era_evaluate_integer(era_state *state, era_type type, era_int value)
{
    return era_evaluate_constant(state,
                                 era_intern(&state->context->constants, type, (era_uint)value));
}

era_class era_unknown_value(era_state *state, era_type type)
{
    return era_add_class(state, type);
}

/* The constant nearest to zero that acts as `offset` in a sum or product of this type. */
era_class era_evaluate_offset_constant(era_state *state, era_type type, era_int offset)
{
    era_type signed_type = type | ERA_TYPE_SIGNED;
    offset = (era_int)era_wrap((era_uint)offset, signed_type);
    return era_evaluate_integer(state, offset < 0 ? signed_type : type, offset);
}

era_term era_normal_term(era_state *state, era_term term, bool *same_value)
{
    term = era_canonical(state, term);
    *same_value = true;
    bool in_ring = term.op == ERA_ADD || term.op == ERA_SUBTRACT || term.op == ERA_MULTIPLY;
    if (!in_ring || !era_has_level(state, ERA_LEVEL_ALGEBRA))
        return term;
    int at = term.op == ERA_SUBTRACT || state->classes[term.args[1]].constant;
    era_interval given = era_interval_of(state, term.args[at]);
    if (!era_is_single(given) || state->classes[term.args[!at]].constant)
        return term;
    era_int value = term.op == ERA_SUBTRACT ? -given.low : given.low;
    era_class constant = era_evaluate_offset_constant(state, term.type, value);
    *same_value = era_is_integer_value(state, constant, value);
    era_operator op = term.op == ERA_MULTIPLY ? ERA_MULTIPLY : ERA_ADD;
    return era_canonical(state, era_make_term(op, term.type, term.args[!at], constant));
}

era_operation era_operation_of(const era_state *state, era_term term, bool exact)
{
    era_class second = term.args[1] ? term.args[1] : term.args[0];
    return (era_operation){
        term, {state->classes[term.args[0]].range, state->classes[second].range}, exact};
}

/* A select takes the value of one of its arms. */
static void select_range(const era_state *state, era_term term, era_range *result)
{
    era_term tuple = era_term_in(state, term.args[1], ERA_TUPLE);
    const era_class *arms = tuple.args;
    era_range hull = era_range_hull(&state->classes[arms[0]].range, &state->classes[arms[1]].range);
    era_range_meet(result, &hull, term.type);
}

/* A fact may bound a linear term better than its arguments do: n - i >= 1, given i < n. */
static void range_from_facts(const era_state *state, era_operation *operation, era_range *result)
{
    era_term term = operation->term;
    era_form form = {0};
    bool one_atom = !term.args[1] || state->classes[term.args[0]].constant ||
                    state->classes[term.args[1]].constant;
    if (one_atom || !era_form_add_term(&form, state, term, 1, ERA_EXACT_WIDTH))
        return;
    era_range range = era_range_of(era_form_interval(state, &form));
    operation->exact |= era_fits(range.interval, term.type);
    if (operation->exact)
        era_range_meet(result, &range, term.type);
}

bool era_term_range(const era_state *state, era_term term, bool exact, era_range *result)
{
    if (!era_operator_is(term.op, ERA_INTERPRETED) || !era_is_integer(term.type) ||
        !era_is_integer(state->classes[term.args[0]].type))
        return false;
    if (term.op == ERA_SELECT) {
        select_range(state, term, result);
        return false;
    }
    era_operation operation = era_operation_of(state, term, exact);
    era_range_forward(&operation, result);
    if (era_operator_is(term.op, ERA_MAY_BE_LINEAR) && era_has_level(state, ERA_LEVEL_ORDER))
        range_from_facts(state, &operation, result);
    return operation.exact;
}

static void add_term(era_state *state, era_class owner, era_term term, bool exact)
{
    era_rule_id rule = era_add_rule(state, owner, term);
    state->rules[rule].flags = exact ? ERA_RULE_EXACT : 0;
    era_offer_definition(state, rule);
}

/* The rule for a term that no law simplifies. */
static era_class evaluate_operation(era_state *state, era_term term)
{
    era_range range = era_type_range(term.type);
    bool exact = false;
    era_class c = 0;
    era_term shortest = {0};
    if (era_has_level(state, ERA_LEVEL_ALGEBRA)) {
        exact = era_term_range(state, term, false, &range);
        if (era_is_single(range.interval) && era_is_integer(term.type))
            return era_evaluate_integer(state, term.type, range.interval.low);
        if (era_operator_is(term.op, ERA_MAY_BE_LINEAR))
            c = era_find_equal_form(state, term, &shortest);
    }
    if (c) {
        state->classes[c].flags |= ERA_CLASS_REASONED;
    } else {
        c = era_add_class(state, term.type);
        /* An empty range means an unreachable state, which completion will notice. */
        if (era_has_level(state, ERA_LEVEL_RANGES) && !era_is_empty(range.interval))
            state->classes[c].range = range;
    }
    add_term(state, c, term, exact);
    if (shortest.op && !era_find_rule(state, shortest)) {
        add_term(state, c, shortest, era_term_range(state, shortest, false, &range));
        state->classes[c].flags |= ERA_CLASS_REASONED;
    }
    return c;
}

/* min(a, b) may equal a and yet point where b does. */
static era_class simplified(era_state *state, era_term term)
{
    era_class c = era_simplify(state, term);
    if (c && term.args[1] && !state->classes[term.args[0]].constant &&
        !state->classes[term.args[1]].constant)
        state->classes[c].flags |= ERA_CLASS_REASONED;
    return c;
}

void era_inherit_reasoning(era_state *state, era_class value, era_term term)
{
    era_class_data *classes = state->classes;
    for (int i = 0; i < 2; i++)
        if (!classes[term.args[i]].constant)
            classes[value].flags |= classes[term.args[i]].flags & ERA_CLASS_REASONED;
}

era_class era_evaluate(era_state *state, era_term term)
{
    if (term.op == ERA_CONSTANT)
        return era_evaluate_constant(state, term.symbol);
    if (!term.args[0])
        return evaluate_leaf(state, term);

    bool same_value;
    term = era_normal_term(state, term, &same_value);
    era_class c = state->rules[era_find_rule(state, term)].owner;
    if (!c)
        c = simplified(state, term);
    if (!c)
        c = evaluate_operation(state, term);

    /* A loaded value is the same whichever equal address it came through. */
    if (term.op != ERA_READ)
        era_inherit_reasoning(state, c, term);
    return c;
}
