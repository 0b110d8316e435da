/* Learning and deciding relations between two classes. Deciding goes from cheap to dear: the
 * classes themselves, their ranges, the fact on their difference, and last the prover. */
#include "domain/grammar.h"
#include "domain/order/form.h"
#include "domain/order/prover.h"
#include "domain/order/range.h"

/* The relation as a rule of its own, for levels and types where no fact can hold it. Only == and
 * < are used, so that a test and its opposite meet in one rule. */
static era_term test_term(era_relation relation, bool *value)
{
    *value = relation.op == ERA_EQUAL || relation.op == ERA_LESS;
    if (!*value)
        relation = era_opposite(relation);
    return era_make_term(relation.op, ERA_BOOLEAN, relation.left, relation.right);
}

static era_truth lookup_test(const era_state *state, era_relation relation)
{
    bool value;
    era_class c = era_lookup(state, test_term(relation, &value));
    if (!state->classes[c].constant)
        return ERA_UNKNOWN;
    return era_is_integer_value(state, c, value) ? ERA_TRUE : ERA_FALSE;
}

static bool is_equality(era_relation relation)
{
    return relation.op == ERA_EQUAL || relation.op == ERA_NOT_EQUAL;
}

static bool needs_test_rule(const era_state *state, era_relation relation)
{
    return !era_has_level(state, ERA_LEVEL_ORDER) ||
           !era_is_integer(era_type_of(state, relation.left));
}

static era_truth equality_decides(era_relation relation, bool equal)
{
    return equal == (relation.op == ERA_EQUAL) ? ERA_TRUE : ERA_FALSE;
}

static bool hides_wrapping(const era_state *state, const era_form *exact)
{
    for (unsigned i = 0; i < exact->sum.count; i++)
        if (state->classes[exact->sum.atoms[i]].definition)
            return true;
    return false;
}

/* Restates a - b, for classes of one type, through operations that may wrap. The result is zero
 * exactly when a = b. Possible for a constant, x + constant and x - y, with x and y of one type
 * at the precision of a, since then no multiple of 2^precision but 0 is in reach. */
static bool see_through_wrapping(const era_state *state, era_relation relation, era_form *form)
{
    era_type type = era_type_of(state, relation.left);
    if (type != era_type_of(state, relation.right) || era_precision(type) > 64)
        return false;
    *form = era_difference(state, relation.left, relation.right, era_precision(type));
    era_sum_of_atoms *sum = &form->sum;
    if (sum->too_big || sum->count == 0)
        return !sum->too_big;
    era_type atom_type = era_type_of(state, sum->atoms[0]);
    if (era_abs(sum->coefficients[0]) != 1 || era_precision(atom_type) != era_precision(type))
        return false;
    if (sum->count == 1) {
        era_int root =
            (era_int)era_wrap((era_uint)(-form->constant * sum->coefficients[0]), atom_type);
        form->constant = -root * sum->coefficients[0];
        return true;
    }
    return sum->count == 2 && form->constant == 0 &&
           sum->coefficients[1] == -sum->coefficients[0] &&
           era_type_of(state, sum->atoms[1]) == atom_type;
}

static era_truth decide_by_form(const era_state *state, era_relation relation, const era_form *form)
{
    era_truth truth = era_difference_decides(relation.op, era_form_interval(state, form));
    if (truth == ERA_UNKNOWN && is_equality(relation) && era_known_nonzero(state, form))
        return equality_decides(relation, false);
    return truth;
}

static era_truth decide_by_constants(const era_state *state, era_relation relation)
{
    era_constant a = state->classes[relation.left].constant;
    era_constant b = state->classes[relation.right].constant;
    era_constant_pool *pool = &state->context->constants;
    if (!era_is_integer(era_type_of(state, relation.left)))
        return equality_decides(relation, a == b);
    era_truth truth = era_range_compare(relation.op, &state->classes[relation.left].range,
                                        &state->classes[relation.right].range);
    if (truth != ERA_UNKNOWN)
        return truth;
    era_constant result = era_fold(pool, era_make_term(relation.op, ERA_BOOLEAN, 0, 0), a, b);
    return pool->entries[result].bits ? ERA_TRUE : ERA_FALSE;
}

era_truth era_decide_directly(const era_state *state, era_relation relation)
{
    era_class a = relation.left = era_find(state, relation.left);
    era_class b = relation.right = era_find(state, relation.right);
    const era_class_data *classes = state->classes;
    if (era_has_level(state, ERA_LEVEL_CONSTANTS)) {
        if (a == b)
            return era_difference_decides(relation.op, era_exactly(0));
        if (classes[a].constant && classes[b].constant)
            return decide_by_constants(state, relation);
    }
    era_truth truth = needs_test_rule(state, relation) ? lookup_test(state, relation) : ERA_UNKNOWN;
    if (truth != ERA_UNKNOWN || !era_has_level(state, ERA_LEVEL_ALGEBRA) ||
        !era_is_integer(classes[a].type))
        return truth;

    truth = era_range_compare(relation.op, &classes[a].range, &classes[b].range);
    if (truth != ERA_UNKNOWN || !((classes[a].flags | classes[b].flags) & ERA_CLASS_LINKED))
        return truth;
    era_form form = era_difference(state, a, b, ERA_EXACT_WIDTH);
    truth = decide_by_form(state, relation, &form);
    if (truth == ERA_UNKNOWN && is_equality(relation) && hides_wrapping(state, &form) &&
        see_through_wrapping(state, relation, &form))
        return decide_by_form(state, relation, &form);
    return truth;
}

era_truth era_decide(era_state *state, era_relation relation)
{
    era_truth truth = era_decide_directly(state, relation);
    if (truth != ERA_UNKNOWN || needs_test_rule(state, relation))
        return truth;
    era_form difference = era_difference(state, relation.left, relation.right, ERA_EXACT_WIDTH);
    return era_prove_relation(state, &difference, relation.op, NULL);
}

static void apply_equality(era_state *state, era_relation relation)
{
    void (*learn)(era_state *, const era_form *) =
        relation.op == ERA_EQUAL ? era_require_zero : era_exclude_zero;
    era_class a = relation.left;
    era_class b = relation.right;
    bool identifies = relation.op == ERA_EQUAL && era_type_of(state, a) == era_type_of(state, b);
    bool plain = !state->classes[a].definition && !state->classes[b].definition;
    if (era_is_integer(era_type_of(state, a)) && !(identifies && plain)) {
        era_form exact = era_difference(state, a, b, ERA_EXACT_WIDTH);
        era_form modular;
        if (hides_wrapping(state, &exact) && see_through_wrapping(state, relation, &modular))
            learn(state, &modular);
        learn(state, &exact);
    }
    if (identifies)
        era_merge(state, a, b);
}

/* x != c cuts c off an end of x's interval. Forms would miss this where x is not an atom. */
static void trim_end(era_state *state, era_class x, era_class c)
{
    era_interval point = era_interval_of(state, c);
    era_range range = era_range_of(era_interval_of(state, x));
    if (!era_is_single(point))
        return;
    range.interval = era_between(range.interval.low + (range.interval.low == point.low),
                                 range.interval.high - (range.interval.high == point.low));
    era_narrow(state, x, &range, true);
}

void era_apply_relation(era_state *state, era_relation relation)
{
    era_class a = relation.left = era_find(state, relation.left);
    era_class b = relation.right = era_find(state, relation.right);
    if (is_equality(relation)) {
        apply_equality(state, relation);
        if (relation.op == ERA_NOT_EQUAL) {
            trim_end(state, a, b);
            trim_end(state, b, a);
        }
        return;
    }
    era_interval allowed = era_at_most(relation.op == ERA_LESS ? -1 : 0);
    era_range below = era_range_of(era_sum(allowed, era_interval_of(state, b)));
    era_range above = era_range_of(era_sum(era_interval_of(state, a), era_negated(allowed)));
    era_form difference = era_difference(state, a, b, ERA_EXACT_WIDTH);
    era_constrain(state, &difference, allowed);
    era_narrow(state, a, &below, true);
    era_narrow(state, b, &above, true);
}

void era_assume(era_state *state, era_relation relation)
{
    if (needs_test_rule(state, relation)) {
        bool value;
        era_class test = era_evaluate(state, test_term(relation, &value));
        era_merge(state, test, era_evaluate_integer(state, ERA_BOOLEAN, value));
    } else {
        era_apply_relation(state, relation);
    }
    era_complete(state);
}

void era_assume_within(era_state *state, era_class c, era_interval interval)
{
    era_range range = era_range_of(interval);
    if (era_has_level(state, ERA_LEVEL_ALGEBRA))
        era_narrow(state, c, &range, true);
    era_complete(state);
}

void era_mark_exact(era_state *state, era_rule_id rule)
{
    if (!rule || (state->rules[rule].flags & ERA_RULE_EXACT))
        return;
    era_class owner = state->rules[rule].owner;
    state->rules[rule].flags |= ERA_RULE_EXACT;
    state->classes[owner].flags |= ERA_CLASS_PINNED;
    era_offer_definition(state, rule);
    era_touch(state, owner);
}

void era_constrain_to_type(era_state *state, era_term term)
{
    era_form form = {0};
    if (era_form_add_term(&form, state, era_canonical(state, term), 1, ERA_EXACT_WIDTH))
        era_constrain(state, &form, era_type_interval(term.type));
}

void era_apply_no_overflow(era_state *state, era_term term)
{
    bool same_value;
    term = era_canonical(state, term);
    era_evaluate(state, term);
    era_term normal = era_normal_term(state, term, &same_value);
    era_rule_id rule = same_value ? era_find_rule(state, normal) : 0;
    if (!rule) {
        era_constrain_to_type(state, term);
        return;
    }
    era_mark_exact(state, rule);
    /* What was learnt of the value while it might have wrapped now speaks of the arguments. */
    era_class value = state->rules[rule].owner;
    era_form form = {0};
    if (!era_within(era_type_interval(term.type), era_interval_of(state, value)) &&
        era_form_add_term(&form, state, era_canonical(state, normal), 1, ERA_EXACT_WIDTH))
        era_constrain(state, &form, era_interval_of(state, value));
}

void era_assume_defined(era_state *state, era_term term)
{
    if (!era_has_level(state, ERA_LEVEL_ALGEBRA))
        return;
    term = era_canonical(state, term);
    if (era_operator_is(term.op, ERA_DIVIDES)) {
        era_class zero = era_evaluate_integer(state, era_type_of(state, term.args[1]), 0);
        era_relation nonzero = era_relate(term.args[1], ERA_NOT_EQUAL, zero);
        if (era_decide_directly(state, nonzero) == ERA_UNKNOWN)
            era_assume(state, nonzero);
        if (term.op == ERA_EXACT_DIVIDE)
            era_mark_exact(state, era_find_rule(state, era_canonical(state, term)));
    } else {
        era_operation operation = era_operation_of(state, term, false);
        era_interval value = era_unwrapped_interval(&operation);
        if (!era_is_empty(era_overlap(value, era_type_interval(term.type))))
            era_apply_no_overflow(state, term);
    }
    era_complete(state);
}
