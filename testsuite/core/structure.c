/* The structural invariants of a grammar. */
#include "testsuite/core/harness.h"
#include "testsuite/core/model.h"

#include "domain/alloc.h"
#include "domain/order/range.h"

#include <stdlib.h>

/* Clears each class whose rules lead only to cleared ones. What is left lies on or above a cycle.
 */
static bool rules_make_cycle(const era_state *state, bool definitions_only)
{
    bool *cleared = era_allocate_zeroed(state->class_count, sizeof *cleared);
    uint32_t left = state->class_count - 1;
    cleared[0] = true;
    for (uint32_t before = 0; left != before;) {
        before = left;
        for (uint32_t c = 1; c < state->class_count; c++) {
            bool ready = !cleared[c];
            for (era_rule_id id = state->classes[c].first; id && ready; id = state->rules[id].next)
                if (!definitions_only || id == state->classes[c].definition)
                    ready = cleared[state->rules[id].term.args[0]] &&
                            cleared[state->rules[id].term.args[1]];
            cleared[c] |= ready;
            left -= ready;
        }
    }
    free(cleared);
    return left;
}

bool has_cycle(const era_state *state)
{
    return rules_make_cycle(state, false);
}

static void check_rule(const era_state *state, era_rule_id id)
{
    const era_rule *rule = &state->rules[id];
    const era_class_data *owner = &state->classes[rule->owner];
    EXPECT(rule->owner && !owner->merged_into && owner->type == rule->term.type);
    EXPECT(era_same_term(rule->term, era_canonical(state, rule->term)));
    EXPECT(era_find_rule(state, rule->term) == id);
    EXPECT(rule->term.op != ERA_CONSTANT || owner->constant == rule->term.symbol);
    EXPECT(rule->term.op <= ERA_READ || rule->term.args[0]);
    EXPECT(rule->term.op <= ERA_OLD_READ || is_unary(rule->term.op) == !rule->term.args[1]);
}

/* An end at ERA_INFINITY means "no bound", which only makes sense on its own side. */
static void check_interval(era_interval interval)
{
    EXPECT(!era_is_empty(interval));
    EXPECT(-ERA_INFINITY <= interval.low && interval.low < ERA_INFINITY);
    EXPECT(-ERA_INFINITY < interval.high && interval.high <= ERA_INFINITY);
}

/* Returns the number of its rules. */
static uint32_t check_class(const era_state *state, era_class c)
{
    const era_class_data *data = &state->classes[c];
    const era_rule *definition = &state->rules[data->definition];
    uint32_t count = 0;
    for (era_rule_id id = data->first; id; id = state->rules[id].next) {
        EXPECT(state->rules[id].owner == c);
        count += state->rules[id].term.op != ERA_REMOVED;
    }
    check_interval(data->range.interval);
    EXPECT(!(data->range.zeros & data->range.ones));
    EXPECT(era_within(data->range.interval, era_type_interval(data->type)));
    EXPECT(data->constant || !era_is_single(data->range.interval));
    EXPECT(!data->constant || era_term_in(state, c, ERA_CONSTANT).symbol == data->constant);
    EXPECT(!data->definition ||
           (definition->owner == c && era_operator_is(definition->term.op, ERA_MAY_BE_LINEAR)));
    return count;
}

static void check_fact(const era_state *state, const era_fact *fact)
{
    era_sum_of_atoms sum = fact->sum;
    EXPECT(sum.count && !sum.too_big && era_normalize_sum(&sum) == 1);
    check_interval(fact->interval);
    EXPECT(fact->differs ? era_is_single(fact->interval) : sum.count > 1);
    for (unsigned i = 0; i < sum.count; i++) {
        EXPECT(sum.coefficients[i] && sum.atoms[i] > (i ? sum.atoms[i - 1] : 0));
        EXPECT(sum.atoms[i] < state->class_count);
    }
}

void check_structure(const era_state *state)
{
    if (state->unreachable)
        return;
    uint32_t unlisted = 0;
    for (uint32_t id = 1; id < state->rule_count; id++)
        if (state->rules[id].term.op != ERA_REMOVED) {
            check_rule(state, (era_rule_id)id);
            unlisted++;
        }
    for (uint32_t c = 1; c < state->class_count; c++)
        if (!state->classes[c].merged_into)
            unlisted -= check_class(state, (era_class)c);
    for (uint32_t i = 0; i < state->fact_count; i++)
        check_fact(state, &state->facts[i]);
    EXPECT(unlisted == 0);
    EXPECT(!rules_make_cycle(state, true));
}
