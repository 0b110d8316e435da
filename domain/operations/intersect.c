/* The paper's product construction, driven by a worklist from the leaves that both sides share. */
#include "domain/operations/product.h"

#include "domain/alloc.h"
#include "domain/order/prover.h"
#include "domain/order/range.h"

#include <stdlib.h>
#include <string.h>

/* Room for classes that evaluation adds, and how many pairs of one argument it tries. */
enum { EXTRA_CLASSES = 96, CLASSES_PER_EVALUATION = 4, MAX_PAIRS_TRIED = 3 };

static bool has_room(const era_intersection *meet)
{
    for (int s = 0; s < 2; s++)
        if (meet->sides[s].state->class_count + CLASSES_PER_EVALUATION > meet->sides[s].class_room)
            return false;
    return meet->result->class_count + CLASSES_PER_EVALUATION <= meet->pair_room &&
           meet->result->rule_count < 2 * meet->pair_room;
}

static void describe_pair(era_intersection *meet, era_pair pair)
{
    era_pair_data *data = &meet->pairs[pair];
    const era_class_data *left = &meet->sides[ERA_LEFT].state->classes[data->of[ERA_LEFT]];
    const era_class_data *right = &meet->sides[ERA_RIGHT].state->classes[data->of[ERA_RIGHT]];
    era_class_data *both = &meet->result->classes[pair];
    both->range = era_range_hull(&left->range, &right->range);
    both->flags = (left->flags | right->flags) & (ERA_CLASS_REASONED | ERA_CLASS_PINNED);
    if (left->constant != right->constant) {
        both->flags |= ERA_CLASS_PINNED;
        data->varies = true;
    } else if (left->constant) {
        both->constant = left->constant;
        era_add_rule(meet->result, pair, era_make_leaf(ERA_CONSTANT, both->type, both->constant));
    }
    /* A class that splits holds terms that are equal on one side only. */
    for (int s = 0; s < 2; s++)
        if (data->next[s] && !(s ? right : left)->constant)
            data->varies = meet->pairs[data->next[s]].varies = true;
}

static era_pair find_pair(const era_intersection *meet, const era_class *classes)
{
    era_pair pair = meet->sides[ERA_LEFT].first_pair[classes[ERA_LEFT]];
    while (pair && meet->pairs[pair].of[ERA_RIGHT] != classes[ERA_RIGHT])
        pair = meet->pairs[pair].next[ERA_LEFT];
    return pair;
}

static era_pair pair_of(era_intersection *meet, const era_class *classes)
{
    era_pair pair = find_pair(meet, classes);
    if (pair || meet->result->class_count == meet->pair_room)
        return pair;
    pair = era_add_class(meet->result, era_type_of(meet->sides[ERA_LEFT].state, classes[ERA_LEFT]));
    meet->pairs[pair] = (era_pair_data){0};
    for (int s = 0; s < 2; s++) {
        meet->pairs[pair].of[s] = classes[s];
        meet->pairs[pair].next[s] = meet->sides[s].first_pair[classes[s]];
        meet->sides[s].first_pair[classes[s]] = pair;
    }
    describe_pair(meet, pair);
    return pair;
}

static era_term on_side(const era_intersection *meet, era_term term, int side)
{
    for (int i = 0; i < 2; i++)
        term.args[i] = meet->pairs[term.args[i]].of[side];
    return era_canonical(meet->sides[side].state, term);
}

/* Whether the term, which equals class `c`, does not wrap, though no rule says so. */
static bool proves_exact(const era_state *state, era_term term, era_class c, bool worth_a_proof)
{
    era_range range = state->classes[c].range;
    era_form excess = {0};
    if (era_term_range(state, term, false, &range))
        return true;
    era_form_add_class(&excess, state, c, 1, ERA_EXACT_WIDTH);
    if (!era_form_add_term(&excess, state, term, -1, ERA_EXACT_WIDTH))
        return false;
    if (!excess.sum.count)
        return excess.constant == 0;
    return worth_a_proof && !state->context->thrifty &&
           era_prove_relation(state, &excess, ERA_EQUAL, NULL) == ERA_TRUE;
}

static bool exact_on_both_sides(const era_intersection *meet, era_term term, era_pair pair,
                                const era_rule *rules)
{
    bool on_either = (rules[ERA_LEFT].flags | rules[ERA_RIGHT].flags) & ERA_RULE_EXACT;
    for (int s = 0; s < 2; s++) {
        if (rules[s].flags & ERA_RULE_EXACT)
            continue;
        if ((rules[s].owner && !on_either) ||
            !proves_exact(meet->sides[s].state, on_side(meet, term, s), meet->pairs[pair].of[s],
                          on_either && meet->pairs[pair].assigned))
            return false;
    }
    return true;
}

/* Adds <left, right> -> term. `ids` are the sides' own rules for the term, where they have one. */
static era_pair add_common_term(era_intersection *meet, era_term term, const era_class *classes,
                                const era_rule_id *ids)
{
    era_state *result = meet->result;
    era_rule rules[2] = {meet->sides[0].state->rules[ids[0]], meet->sides[1].state->rules[ids[1]]};
    /* A fact that only its origin may use can be joined with one that any may. */
    uint32_t origin = rules[rules[1].flags & ERA_RULE_PRIVATE ? 1 : 0].origin;
    if (rules[0].origin != rules[1].origin) {
        if (rules[0].flags & rules[1].flags & ERA_RULE_PRIVATE)
            return 0;
        if (!((rules[0].flags | rules[1].flags) & ERA_RULE_PRIVATE))
            origin = ERA_ANY_ORIGIN;
    }
    era_pair pair = pair_of(meet, classes);
    if (!pair)
        return 0;
    term = era_canonical(result, term);
    era_rule_id id = term.args[0] ? era_find_rule(result, term) : 0;
    if (!id) {
        id = era_add_rule(result, pair, term);
        era_rule *rule = &result->rules[id];
        rule->origin = origin;
        rule->flags = (rules[0].flags | rules[1].flags) & (ERA_RULE_BY_TYPE | ERA_RULE_PRIVATE);
        if (result->classes[pair].constant)
            rule->flags |= rules[0].flags & rules[1].flags & ERA_RULE_APPLIED;
        if (era_operator_is(term.op, ERA_INTERPRETED) &&
            exact_on_both_sides(meet, term, pair, rules))
            rule->flags |= ERA_RULE_EXACT;
    }
    for (int s = 0; s < 2; s++)
        if (ids[s] < meet->sides[s].rule_count)
            meet->sides[s].image[ids[s]] = id;
    meet->pairs[pair].varies |=
        meet->pairs[term.args[0]].varies || meet->pairs[term.args[1]].varies;
    return pair;
}

/* A grammar grows when a class with no new name gets a second pair: a cycle is being unrolled. */
static bool would_unroll(const era_intersection *meet, const era_class *classes)
{
    return meet->mode == ERA_WIDEN_HARD && meet->sides[ERA_LEFT].first_pair[classes[ERA_LEFT]] &&
           !find_pair(meet, classes);
}

/* Adds the term if both sides have a rule for it. */
static era_pair match(era_intersection *meet, era_term term, era_rule_id left_rule)
{
    const era_state *left = meet->sides[ERA_LEFT].state;
    const era_state *right = meet->sides[ERA_RIGHT].state;
    era_rule_id ids[2] = {left_rule, era_find_rule(right, on_side(meet, term, ERA_RIGHT))};
    era_class classes[2] = {left->rules[ids[0]].owner, right->rules[ids[1]].owner};
    meet->result->context->work++;
    if (!ids[0] || !ids[1] || (term.args[0] && would_unroll(meet, classes)))
        return 0;
    return add_common_term(meet, term, classes, ids);
}

/* Tries each left rule that has this pair's class as an argument, with the pairs seen so far. */
static void visit(era_intersection *meet, era_pair pair)
{
    const era_side *left = &meet->sides[ERA_LEFT];
    for (uint32_t use = meet->first_use[meet->pairs[pair].of[ERA_LEFT]]; use;
         use = meet->next_use[use]) {
        era_rule_id rule = (era_rule_id)(use / 2);
        era_term term = left->state->rules[rule].term;
        era_class other = term.args[!(use & 1)];
        term.args[use & 1] = pair;
        if (!other)
            match(meet, term, rule);
        for (era_pair q = left->first_pair[other]; q; q = meet->pairs[q].next[ERA_LEFT]) {
            term.args[!(use & 1)] = q;
            if (q <= pair && meet->result->rule_count < 2 * meet->pair_room)
                match(meet, term, rule);
        }
    }
}

static void drain_worklist(era_intersection *meet)
{
    while (meet->next_unvisited < meet->result->class_count)
        visit(meet, (era_pair)meet->next_unvisited++);
}

static era_pair evaluate_on_both_sides(era_intersection *meet, era_term term)
{
    if (!has_room(meet))
        return 0;
    era_class classes[2];
    era_rule_id ids[2];
    for (int s = 0; s < 2; s++) {
        era_term local = on_side(meet, term, s);
        ids[s] = era_find_rule(meet->sides[s].state, local);
        classes[s] = meet->sides[s].state->rules[ids[s]].owner;
        if (!ids[s]) {
            classes[s] = era_evaluate(meet->sides[s].state, local);
            ids[s] = era_find_rule(meet->sides[s].state, local);
        }
    }
    bool is_trivial = !ids[0] && !ids[1] && !meet->pairs[term.args[0]].varies &&
                      !meet->pairs[term.args[1]].varies;
    if (term.op == ERA_CONSTANT || is_trivial)
        return pair_of(meet, classes);
    return term.args[0] && would_unroll(meet, classes) ? 0
                                                       : add_common_term(meet, term, classes, ids);
}

static void note_if_assigned(era_intersection *meet, era_pair pair, era_term leaf)
{
    if (pair && leaf.op == ERA_VARIABLE &&
        meet->varying->wants(meet->varying->closure, ERA_VARIABLE, leaf.symbol))
        meet->pairs[pair].varies = meet->pairs[pair].assigned = true;
}

static void match_leaves(era_intersection *meet)
{
    const era_state *left = meet->sides[ERA_LEFT].state;
    const era_state *right = meet->sides[ERA_RIGHT].state;
    for (uint32_t id = 1; id < left->rule_count; id++) {
        era_term term = left->rules[id].term;
        for (uint32_t i = 0; i < 2 && term.args[i]; i++) {
            meet->next_use[2 * id + i] = meet->first_use[term.args[i]];
            meet->first_use[term.args[i]] = 2 * id + i;
        }
        if (term.op == ERA_CONSTANT) {
            era_class classes[2] = {left->rules[id].owner, era_lookup(right, term)};
            if (classes[ERA_RIGHT])
                pair_of(meet, classes);
        } else if (term.op != ERA_REMOVED && !term.args[0]) {
            note_if_assigned(meet, match(meet, term, (era_rule_id)id), term);
        }
    }
}

/* A side that lacks a variable may still bound it, by its type: 0 <= n for an unsigned n. */
static void adopt_variable(era_intersection *meet, int side, era_rule rule)
{
    if ((meet->sides[side].state->classes[rule.owner].flags &
         (ERA_CLASS_LINKED | ERA_CLASS_PINNED)) &&
        meet->live->wants(meet->live->closure, ERA_VARIABLE, rule.term.symbol))
        note_if_assigned(meet, evaluate_on_both_sides(meet, rule.term), rule.term);
}

/* The pairs that an argument on one side may stand for. */
static unsigned pairs_for(era_intersection *meet, int side, era_class c, era_pair *pairs)
{
    unsigned count = 0;
    era_pair pair = meet->sides[side].first_pair[c];
    for (; pair && count < MAX_PAIRS_TRIED; pair = meet->pairs[pair].next[side])
        if (!meet->result->classes[pair].constant)
            pairs[count++] = pair;
    if (!c || meet->sides[side].state->classes[c].constant)
        pairs[count++] = 0;
    return count;
}

/* The other side may know the term without a rule for it: 0 + 1 is just 1 there. */
static void adopt_operation(era_intersection *meet, int side, era_term term)
{
    era_pair choices[2][MAX_PAIRS_TRIED + 1];
    unsigned counts[2];
    for (int i = 0; i < 2; i++)
        counts[i] = pairs_for(meet, side, term.args[i], choices[i]);
    for (unsigned k = 0; k < counts[0] * counts[1]; k++) {
        era_term common = term;
        common.args[0] = choices[0][k / counts[1]];
        common.args[1] = choices[1][k % counts[1]];
        bool ready = meet->pairs[common.args[0]].varies || meet->pairs[common.args[1]].varies;
        for (int i = 0; i < 2 && ready; i++) {
            if (common.args[i] || !term.args[i])
                continue;
            const era_class_data *data = &meet->sides[side].state->classes[term.args[i]];
            common.args[i] = evaluate_on_both_sides(
                meet, era_make_leaf(ERA_CONSTANT, data->type, data->constant));
            ready = common.args[i];
        }
        if (ready)
            evaluate_on_both_sides(meet, common);
    }
}

/* Evaluates on the other side each term of this side that found no match. */
static void adopt_terms(era_intersection *meet, int side)
{
    const era_side *from = &meet->sides[side];
    for (uint32_t id = 1; id < from->rule_count; id++)
        if (!from->image[id] && from->state->rules[id].term.op == ERA_VARIABLE)
            adopt_variable(meet, side, from->state->rules[id]);
    drain_worklist(meet);
    for (uint32_t id = 1; id < from->rule_count; id++) {
        era_term term = from->state->rules[id].term;
        if (!from->image[id] && term.args[0] && term.op != ERA_READ && term.op != ERA_OLD_READ &&
            !(from->state->rules[id].flags & ERA_RULE_APPLIED)) {
            adopt_operation(meet, side, term);
            drain_worklist(meet);
        }
    }
}

/* One allocation holds the intersection and all its arrays, widest elements first. */
static era_intersection *allocate(era_state *const *states)
{
    uint32_t class_room[2] = {states[0]->class_count + EXTRA_CLASSES,
                              states[1]->class_count + EXTRA_CLASSES};
    uint32_t pair_room = (uint32_t)era_min(class_room[0] + class_room[1], ERA_MAX_STATE_SIZE);
    size_t zeroed = class_room[0] * sizeof(uint32_t);
    for (int s = 0; s < 2; s++)
        zeroed += class_room[s] * sizeof(era_pair) + states[s]->rule_count * sizeof(era_rule_id);
    era_intersection *meet =
        era_allocate(sizeof *meet + 2 * sizeof(uint32_t) * states[0]->rule_count + zeroed +
                     pair_room * sizeof(era_pair_data));
    meet->next_use = (uint32_t *)(meet + 1);
    meet->first_use = meet->next_use + 2 * (size_t)states[0]->rule_count;
    memset(meet->first_use, 0, zeroed);
    uint16_t *rest = (uint16_t *)(meet->first_use + class_room[0]);
    for (int s = 0; s < 2; s++) {
        meet->sides[s] = (era_side){states[s],
                                    rest,
                                    rest + class_room[s],
                                    class_room[s],
                                    states[s]->class_count,
                                    states[s]->rule_count};
        rest += class_room[s] + states[s]->rule_count;
    }
    meet->pairs = (era_pair_data *)rest;
    meet->pairs[0] = (era_pair_data){0};
    meet->pair_room = pair_room;
    return meet;
}

era_intersection *era_begin_intersection(era_state *left, era_state *right, era_join_mode mode,
                                         const era_interest *live, const era_interest *varying)
{
    era_intersection *meet = allocate((era_state *const[]){left, right});
    meet->result =
        era_new_state(left->context, left->class_count, left->rule_count, left->fact_count);
    meet->next_unvisited = 1;
    meet->live = live;
    meet->varying = varying;
    meet->mode = mode;
    meet->proposal_count = 0;
    match_leaves(meet);
    drain_worklist(meet);
    adopt_terms(meet, ERA_LEFT);
    return meet;
}

static bool rule_is_covered(const era_intersection *meet, uint32_t id)
{
    const era_side *left = &meet->sides[ERA_LEFT];
    const era_rule *rule = &left->state->rules[id];
    const era_rule *image = &meet->result->rules[left->image[id]];
    if (rule->term.op == ERA_REMOVED || rule->term.op == ERA_CONSTANT)
        return true;
    const era_class_data *before = &left->state->classes[rule->owner];
    const era_class_data *after = &meet->result->classes[image->owner];
    return left->image[id] && !meet->pairs[left->first_pair[rule->owner]].next[ERA_LEFT] &&
           before->constant == after->constant && image->origin == rule->origin &&
           !(rule->flags & ~image->flags & ERA_RULE_EXACT) &&
           !(image->flags & ~rule->flags & (ERA_RULE_BY_TYPE | ERA_RULE_PRIVATE)) &&
           (before->constant || !(after->flags & ~before->flags & ERA_CLASS_REASONED));
}

/* Each left class must map to one right class, in a way that keeps every rule, range and fact. */
bool era_left_covers_right(era_intersection *meet)
{
    for (uint32_t id = 1; id < meet->sides[ERA_LEFT].rule_count; id++)
        if (!rule_is_covered(meet, id))
            return false;
    return era_order_is_covered(meet);
}

void era_enrich_intersection(era_intersection *meet)
{
    if (meet->mode == ERA_WIDEN || (meet->mode == ERA_JOIN && !meet->result->context->thrifty))
        adopt_terms(meet, ERA_RIGHT);
}

unsigned era_list_members(const era_intersection *meet, era_member *members, unsigned room)
{
    const era_state *result = meet->result;
    unsigned count = 0;
    for (uint32_t id = 1; id < result->rule_count && count < room; id++) {
        const era_rule *rule = &result->rules[id];
        if ((rule->term.op != ERA_VARIABLE && rule->term.op != ERA_READ) ||
            !era_is_integer(rule->term.type) || result->classes[rule->owner].constant)
            continue;
        /* A cell that was written on one side shares no variable with the other. */
        bool varies =
            rule->term.op == ERA_VARIABLE
                ? meet->varying->wants(meet->varying->closure, ERA_VARIABLE, rule->term.symbol)
                : !era_term_in(result, rule->owner, ERA_VARIABLE).op;
        members[count++] = (era_member){rule->term.symbol, rule->term.op, rule->owner, varies};
    }
    return count;
}

static bool holds_access_or_call(const era_side *side, bool only_unmatched)
{
    for (uint32_t id = 1; id < side->rule_count; id++) {
        const era_term *term = &side->state->rules[id].term;
        if (!(only_unmatched && side->image[id]) && term->args[0] &&
            (term->op == ERA_READ || term->op == ERA_APPLY))
            return true;
    }
    return false;
}

bool era_has_unmatched_terms(const era_intersection *meet)
{
    bool left = holds_access_or_call(&meet->sides[ERA_LEFT], true);
    bool right = holds_access_or_call(&meet->sides[ERA_RIGHT], true);
    if (left == right || meet->result->context->thrifty)
        return left && right;
    return holds_access_or_call(&meet->sides[left ? ERA_RIGHT : ERA_LEFT], false);
}

era_pair era_evaluate_pair(era_intersection *meet, era_term term)
{
    era_pair pair = era_lookup(meet->result, term);
    if (pair || term.op == ERA_VARIABLE)
        return pair;
    if (term.op == ERA_READ)
        pair = match(meet, term,
                     era_find_rule(meet->sides[ERA_LEFT].state, on_side(meet, term, ERA_LEFT)));
    else
        pair = evaluate_on_both_sides(meet, term);
    drain_worklist(meet);
    return pair;
}

era_type era_pair_type(const era_intersection *meet, era_pair pair)
{
    return era_type_of(meet->result, pair);
}

era_pair era_starting_pair(era_intersection *meet, era_pair pair)
{
    const era_side *left = &meet->sides[ERA_LEFT];
    era_class c = meet->pairs[pair].of[ERA_LEFT];
    const era_class_data *data = &left->state->classes[c];
    if (data->constant)
        return era_evaluate_pair(meet, era_make_leaf(ERA_CONSTANT, data->type, data->constant));
    for (era_pair other = left->first_pair[c]; other; other = meet->pairs[other].next[ERA_LEFT])
        if (other != pair && !meet->pairs[other].assigned &&
            era_term_in(meet->result, other, ERA_VARIABLE).op)
            return other;
    return 0;
}

era_state *era_finish_intersection(era_intersection *meet)
{
    era_state *result = meet->result;
    era_intersect_facts(meet);
    for (uint32_t pair = 1; pair < result->class_count; pair++)
        if (meet->pairs[pair].varies && !result->classes[pair].constant)
            era_touch(result, (era_class)pair);
    free(meet);
    return result;
}

void era_abandon_intersection(era_intersection *meet)
{
    era_release(meet->result);
    free(meet);
}
