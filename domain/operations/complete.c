/* Semantic completion, the paper's Co(L): apply the rules to what changed, until nothing does. */
#include "domain/grammar.h"
#include "domain/order/range.h"

/* Equalities settle by themselves, as each one removes a class. Intervals can shrink by one a
 * round for 2^64 rounds, so this many rounds in a row without a new equality are enough. */
enum { MAX_NARROWING_ROUNDS = 5 };

static void complete_forward(era_state *state, era_rule_id id)
{
    era_rule rule = state->rules[id];
    era_range range = state->classes[rule.owner].range;
    bool was_exact = rule.flags & ERA_RULE_EXACT;
    if (era_term_range(state, rule.term, was_exact, &range) && !was_exact) {
        state->rules[id].flags |= ERA_RULE_EXACT;
        era_touch(state, rule.owner);
    }
    era_offer_definition(state, id);
    era_narrow(state, rule.owner, &range, false);
}

/* A comparison or overflow test with a known result is a relation among its arguments. */
static void apply_known_test(era_state *state, era_rule_id id)
{
    era_rule rule = state->rules[id];
    if (!state->classes[rule.owner].constant || (rule.flags & ERA_RULE_APPLIED))
        return;
    state->rules[id].flags |= ERA_RULE_APPLIED;
    bool holds = !era_is_integer_value(state, rule.owner, 0);
    era_class a = rule.term.args[0];
    era_class b = rule.term.args[1];
    if (era_operator_is(rule.term.op, ERA_COMPARES)) {
        era_relation relation = era_relate(a, rule.term.op, b);
        era_apply_relation(state, holds ? relation : era_opposite(relation));
    } else if (!holds) {
        era_term tested =
            era_make_term(era_tested_operator(rule.term.op), (era_type)rule.term.symbol, a, b);
        era_constrain_to_type(state, tested);
        era_apply_no_overflow(state, tested);
    }
}

/* A select cannot have taken an arm that differs from its result. */
static void complete_select(era_state *state, era_rule rule)
{
    era_term arms = era_term_in(state, rule.term.args[1], ERA_TUPLE);
    for (int i = 0; i < 2 && arms.op; i++)
        if (era_decide_directly(state, era_relate(arms.args[i], ERA_EQUAL, rule.owner)) ==
            ERA_FALSE) {
            era_class zero = era_evaluate_integer(state, era_type_of(state, rule.term.args[0]), 0);
            era_apply_relation(state,
                               era_relate(rule.term.args[0], i ? ERA_NOT_EQUAL : ERA_EQUAL, zero));
        }
}

/* a = b + k, given a - b = k at their own precision; and a = b, given a ^ b = 0. */
static void equate_arguments(era_state *state, era_rule rule)
{
    const era_class *args = rule.term.args;
    era_class result = era_find(state, rule.owner);
    era_type type = era_type_of(state, args[0]);
    if ((rule.term.op != ERA_SUBTRACT && rule.term.op != ERA_XOR) ||
        !state->classes[result].constant || type != era_type_of(state, args[1]) ||
        era_precision(type) > era_precision(rule.term.type))
        return;
    if (era_is_integer_value(state, result, 0))
        era_merge(state, args[0], args[1]);
    else if (rule.term.op == ERA_SUBTRACT && !(rule.flags & ERA_RULE_EXACT))
        era_merge(state, args[0],
                  era_evaluate(state, era_make_term(ERA_ADD, type, args[1], result)));
}

/* a != 0 and b != 0, given that a * b overflows. */
static void rule_out_zero_factors(era_state *state, era_rule rule)
{
    if (rule.term.op != ERA_MULTIPLY_OVERFLOWS ||
        !era_is_integer_value(state, era_find(state, rule.owner), 1))
        return;
    for (int i = 0; i < 2; i++) {
        era_class zero = era_evaluate_integer(state, era_type_of(state, rule.term.args[i]), 0);
        era_apply_relation(state, era_relate(rule.term.args[i], ERA_NOT_EQUAL, zero));
    }
}

static void complete_backward(era_state *state, era_rule_id id)
{
    era_rule rule = state->rules[id];
    const era_class *args = rule.term.args;
    if (era_operator_is(rule.term.op, ERA_COMPARES | ERA_TESTS_OVERFLOW)) {
        apply_known_test(state, id);
        rule_out_zero_factors(state, rule);
        return;
    }
    if (rule.term.op == ERA_SELECT) {
        complete_select(state, rule);
        return;
    }
    era_operation operation = era_operation_of(state, rule.term, rule.flags & ERA_RULE_EXACT);
    era_range ranges[2];
    era_range_backward(&operation, &state->classes[rule.owner].range, ranges);
    for (int i = 0; i < 2 && args[i]; i++)
        era_narrow(state, args[i], &ranges[i], true);

    equate_arguments(state, rule);
}

static void complete_rule(era_state *state, era_rule_id id, bool arguments_changed,
                          bool result_changed)
{
    era_rule rule = state->rules[id];
    state->context->work++;
    if (arguments_changed) {
        era_class equal = era_simplify(state, rule.term);
        if (equal)
            era_merge(state, equal, rule.owner);
        /* A settled Boolean term would only burden intersections. */
        if (equal && rule.term.type == ERA_BOOLEAN && state->classes[rule.term.args[0]].constant &&
            (!rule.term.args[1] || state->classes[rule.term.args[1]].constant))
            era_remove_rule(state, id);
    }
    if (!era_has_level(state, ERA_LEVEL_ALGEBRA))
        return;
    /* Each step may merge classes, and so remove this very rule. */
    if (era_operator_is(state->rules[id].term.op, ERA_INTERPRETED))
        complete_forward(state, id);
    bool informs = state->classes[state->rules[id].owner].flags & ERA_CLASS_PINNED;
    if (era_operator_is(state->rules[id].term.op, ERA_INTERPRETED) && (result_changed || informs))
        complete_backward(state, id);
}

static void complete_rules(era_state *state, uint16_t since)
{
    for (uint32_t id = 1; id < state->rule_count && !state->unreachable; id++) {
        const era_rule *rule = &state->rules[id];
        const era_class_data *classes = state->classes;
        if (!rule->term.args[0] || rule->term.op == ERA_READ)
            continue;
        bool arguments_changed =
            classes[rule->term.args[0]].changed_at >= since ||
            (rule->term.args[1] && classes[rule->term.args[1]].changed_at >= since);
        bool result_changed = classes[rule->owner].changed_at >= since &&
                              (classes[rule->owner].flags & ERA_CLASS_PINNED);
        if (arguments_changed || result_changed)
            complete_rule(state, (era_rule_id)id, arguments_changed, result_changed);
    }
    state->context->work += state->rule_count / 8;
}

static uint32_t count_merged_classes(const era_state *state)
{
    uint32_t count = 0;
    for (uint32_t c = 1; c < state->class_count; c++)
        count += state->classes[c].merged_into != 0;
    return count;
}

static void restart_clock(era_state *state)
{
    for (uint32_t c = 1; c < state->class_count; c++)
        state->classes[c].changed_at = state->classes[c].changed_at >= state->clock;
    state->clock = 1;
}

void era_complete(era_state *state)
{
    uint32_t merged = 0;
    for (unsigned round = 1; state->incomplete && !state->unreachable; round++) {
        if (round % (MAX_NARROWING_ROUNDS + 1) == 0) {
            uint32_t before = merged;
            merged = count_merged_classes(state);
            if (merged == before || era_size(state) > 2 * ERA_MAX_STATE_SIZE)
                break;
        }
        if (state->clock == UINT16_MAX)
            restart_clock(state);
        uint16_t since = state->clock++;
        state->incomplete = false;
        complete_rules(state, since);
        era_complete_facts(state, since);
    }
}
