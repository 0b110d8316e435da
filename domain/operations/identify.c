/* Identification of terms, the paper's L{|t1 == t2|}: congruence closure.
 *
 * States are small, so a merge renames the class in every rule at once, as the paper does, and
 * rules are always canonical.
 */
#include "domain/grammar.h"
#include "domain/order/range.h"

/* Merges that wait their turn. Dropping one that does not fit only forgets an equality. */
enum { MAX_PENDING = 256 };

typedef struct pending_merges {
    era_class pairs[MAX_PENDING][2];
    unsigned count;
} pending_merges;

static void push(pending_merges *pending, era_class a, era_class b)
{
    if (a != b && pending->count < MAX_PENDING) {
        pending->pairs[pending->count][0] = a;
        pending->pairs[pending->count++][1] = b;
    }
}

/* False if the two cannot be equal. */
static bool combine_knowledge(era_class_data *kept, const era_class_data *gone)
{
    if (kept->constant && gone->constant)
        return false;
    kept->constant |= gone->constant;
    kept->flags |= gone->flags | ERA_CLASS_REASONED | ERA_CLASS_PINNED;
    if (era_is_integer(kept->type))
        era_range_meet(&kept->range, &gone->range, kept->type);
    return !era_is_empty(kept->range.interval);
}

static void move_rules(era_state *state, era_class kept, era_class gone)
{
    era_rule_id *tail = &state->classes[kept].first;
    while (*tail)
        tail = &state->rules[*tail].next;
    *tail = state->classes[gone].first;
    for (era_rule_id rule = *tail; rule; rule = state->rules[rule].next)
        state->rules[rule].owner = kept;
    state->classes[gone].first = 0;
    state->classes[gone].merged_into = kept;
}

/* Renames the merged argument. A rule that now repeats another makes their owners equal. */
static void rename_argument(era_state *state, era_rule_id id, pending_merges *pending)
{
    era_rule *rule = &state->rules[id];
    era_term renamed = era_canonical(state, rule->term);
    era_rule_id twin = era_find_rule(state, renamed);
    if (twin && ((rule->flags | state->rules[twin].flags) & ERA_RULE_PRIVATE) &&
        rule->origin != state->rules[twin].origin) {
        era_remove_rule(state, id);
    } else if (twin) {
        state->rules[twin].flags |=
            rule->flags & (ERA_RULE_EXACT | ERA_RULE_BY_TYPE | ERA_RULE_PRIVATE);
        push(pending, state->rules[twin].owner, rule->owner);
        era_remove_rule(state, id);
        era_offer_definition(state, twin);
    } else {
        rule->term = renamed;
        era_index_rule(state, id);
    }
}

static void choose_definition(era_state *state, era_class c)
{
    state->classes[c].definition = 0;
    for (era_rule_id rule = state->classes[c].first; rule; rule = state->rules[rule].next)
        era_offer_definition(state, rule);
}

static void merge_pair(era_state *state, era_class kept, era_class gone, pending_merges *pending)
{
    if (!combine_knowledge(&state->classes[kept], &state->classes[gone])) {
        state->classes[kept].range = state->classes[gone].range;
        state->unreachable = true;
        return;
    }
    move_rules(state, kept, gone);
    state->classes[kept].definition = 0;
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_term *term = &state->rules[id].term;
        if (term->args[0] == gone || term->args[1] == gone)
            rename_argument(state, (era_rule_id)id, pending);
    }
    state->context->work += state->rule_count / 8;
    choose_definition(state, kept);
    era_touch(state, kept);
    era_touch(state, gone);

    era_class_data merged = state->classes[kept];
    if (!merged.constant && era_is_single(merged.range.interval))
        push(pending, kept, era_evaluate_integer(state, merged.type, merged.range.interval.low));
}

void era_merge(era_state *state, era_class a, era_class b)
{
    pending_merges pending;
    pending.count = 0;
    push(&pending, a, b);
    while (pending.count && !state->unreachable) {
        pending.count--;
        a = era_find(state, pending.pairs[pending.count][0]);
        b = era_find(state, pending.pairs[pending.count][1]);
        if (a != b)
            merge_pair(state, a < b ? a : b, a < b ? b : a, &pending);
    }
}

void era_narrow(era_state *state, era_class c, const era_range *range, bool pins)
{
    c = era_find(state, c);
    era_class_data *data = &state->classes[c];
    if (era_range_implies(&data->range, range))
        return;
    era_range narrowed = data->range;
    era_range_meet(&narrowed, range, data->type);
    if (era_is_empty(narrowed.interval)) {
        state->unreachable = true;
    } else if (era_is_single(narrowed.interval)) {
        era_merge(state, c, era_evaluate_integer(state, data->type, narrowed.interval.low));
    } else if (era_has_level(state, ERA_LEVEL_RANGES)) {
        data->range = narrowed;
        data->flags |= pins ? ERA_CLASS_PINNED : 0;
        era_touch(state, c);
    }
}

void era_identify(era_state *state, era_class a, era_class b)
{
    era_merge(state, a, b);
    era_complete(state);
}
