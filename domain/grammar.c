/* Storage of grammars: flat arrays in one allocation, so that copying a state is cheap. */
#include "domain/grammar.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

enum { SPARE_CLASSES = 16, SPARE_RULES = 24, SPARE_FACTS = 4 };

void era_context_init(era_context *context, era_level level)
{
    *context = (era_context){.level = level};
    era_pool_init(&context->constants);
}

void era_context_release(era_context *context)
{
    era_pool_release(&context->constants);
}

static uint32_t hash_term(era_term term)
{
    uint64_t head = term.op | (uint64_t)term.type << 16 | (uint64_t)term.args[0] << 32 |
                    (uint64_t)term.args[1] << 48;
    uint64_t mixed = (head ^ head >> 29) + (uint64_t)term.symbol * 0x10001;
    return (uint32_t)(mixed * 0x9e3779b97f4a7c15U >> 40);
}

static void insert(era_state *state, era_rule_id rule)
{
    uint32_t mask = state->table_size - 1;
    uint32_t slot = hash_term(state->rules[rule].term) & mask;
    while (state->table[slot])
        slot = (slot + 1) & mask;
    state->table[slot] = rule;
    state->table_used++;
}

static void rebuild_table(era_state *state)
{
    memset(state->table, 0, state->table_size * sizeof *state->table);
    state->table_used = 0;
    for (uint32_t rule = 1; rule < state->rule_count; rule++)
        if (state->rules[rule].term.op != ERA_REMOVED)
            insert(state, (era_rule_id)rule);
}

static void allocate_arrays(era_state *state, uint32_t classes, uint32_t rules, uint32_t facts)
{
    uint32_t table_size = 64;
    while (table_size < 2 * rules)
        table_size *= 2;
    state->classes = era_allocate(classes * sizeof(era_class_data) + facts * sizeof(era_fact) +
                                  rules * sizeof(era_rule) + table_size * sizeof(era_rule_id));
    state->facts = (era_fact *)(state->classes + classes);
    state->rules = (era_rule *)(state->facts + facts);
    state->table = (era_rule_id *)(state->rules + rules);
    state->class_capacity = classes;
    state->rule_capacity = rules;
    state->fact_capacity = facts;
    state->table_size = table_size;
}

/* Gives `state` arrays of its own with these capacities, filled from those it points to now. */
static void move_arrays(era_state *state, uint32_t classes, uint32_t rules, uint32_t facts)
{
    era_state old = *state;
    allocate_arrays(state, classes, rules, facts);
    memcpy(state->classes, old.classes, old.class_count * sizeof *old.classes);
    memcpy(state->facts, old.facts, old.fact_count * sizeof *old.facts);
    memcpy(state->rules, old.rules, old.rule_count * sizeof *old.rules);
    if (state->table_size == old.table_size)
        memcpy(state->table, old.table, old.table_size * sizeof *old.table);
    else
        rebuild_table(state);
}

static uint32_t with_room(uint32_t count, uint32_t capacity, uint32_t spare)
{
    return count + spare <= capacity ? capacity : count + count / 2 + 2 * spare;
}

static void make_room(era_state *state)
{
    void *old = state->classes;
    move_arrays(state, with_room(state->class_count, state->class_capacity, SPARE_CLASSES),
                with_room(state->rule_count, state->rule_capacity, SPARE_RULES),
                with_room(state->fact_count, state->fact_capacity, SPARE_FACTS));
    free(old);
}

era_state *era_new_state(era_context *context, uint32_t classes, uint32_t rules, uint32_t facts)
{
    era_state *state = era_allocate(sizeof *state);
    *state = (era_state){.context = context, .class_count = 1, .rule_count = 1, .clock = 1};
    allocate_arrays(state, classes + SPARE_CLASSES, rules + SPARE_RULES, facts + SPARE_FACTS);
    state->classes[0] = (era_class_data){.range = era_range_of(era_unbounded())};
    state->rules[0] = (era_rule){0};
    rebuild_table(state);
    return state;
}

era_state *era_nothing_known(era_context *context)
{
    return era_new_state(context, 0, 0, 0);
}

era_state *era_copy(const era_state *state)
{
    era_state *copy = era_allocate(sizeof *copy);
    *copy = *state;
    move_arrays(copy, state->class_capacity, state->rule_capacity, state->fact_capacity);
    return copy;
}

void era_release(era_state *state)
{
    if (state)
        free(state->classes);
    free(state);
}

void era_replace_contents(era_state *state, era_state *replacement)
{
    free(state->classes);
    *state = *replacement;
    free(replacement);
}

bool era_is_unreachable(const era_state *state)
{
    return state->unreachable;
}

uint32_t era_size(const era_state *state)
{
    return (state->rule_count > state->class_count ? state->rule_count : state->class_count) - 1;
}

uint32_t era_variable_count(const era_state *state)
{
    uint32_t count = 0;
    for (uint32_t rule = 1; rule < state->rule_count; rule++)
        count += state->rules[rule].term.op == ERA_VARIABLE;
    return count;
}

era_class era_find(const era_state *state, era_class c)
{
    while (state->classes[c].merged_into)
        c = state->classes[c].merged_into;
    return c;
}

era_type era_type_of(const era_state *state, era_class c)
{
    return state->classes[c].type;
}

era_constant era_constant_of(const era_state *state, era_class c)
{
    return state->classes[era_find(state, c)].constant;
}

era_range era_range_of_class(const era_state *state, era_class c)
{
    return state->classes[era_find(state, c)].range;
}

bool era_equal_by_reasoning(const era_state *state, era_class c)
{
    return state->classes[era_find(state, c)].flags & ERA_CLASS_REASONED;
}

unsigned era_variables_of(const era_state *state, era_class c, uint32_t *variables, unsigned room)
{
    unsigned count = 0;
    era_rule_id rule = state->classes[era_find(state, c)].first;
    for (; rule && count < room; rule = state->rules[rule].next)
        if (state->rules[rule].term.op == ERA_VARIABLE)
            variables[count++] = state->rules[rule].term.symbol;
    return count;
}

era_class era_add_class(era_state *state, era_type type)
{
    if (state->class_count == state->class_capacity)
        make_room(state);
    state->classes[state->class_count] =
        (era_class_data){.range = era_type_range(type), .type = type};
    return (era_class)state->class_count++;
}

void era_index_rule(era_state *state, era_rule_id rule)
{
    if (4 * state->table_used >= 3 * state->table_size)
        rebuild_table(state);
    else
        insert(state, rule);
}

era_rule_id era_add_rule(era_state *state, era_class owner, era_term term)
{
    if (state->rule_count == state->rule_capacity)
        make_room(state);
    era_rule_id rule = (era_rule_id)state->rule_count++;
    era_class_data *classes = state->classes;
    state->rules[rule] = (era_rule){.term = term, .owner = owner, .next = classes[owner].first};
    classes[owner].first = rule;
    if (era_operator_is(term.op, ERA_INTERPRETED)) {
        classes[owner].flags |= ERA_CLASS_LINKED;
        classes[term.args[0]].flags |= ERA_CLASS_LINKED;
        classes[term.args[1]].flags |= ERA_CLASS_LINKED;
    }
    era_index_rule(state, rule);
    state->context->work++;
    return rule;
}

void era_remove_rule(era_state *state, era_rule_id rule)
{
    era_rule *removed = &state->rules[rule];
    if (state->classes[removed->owner].definition == rule)
        state->classes[removed->owner].definition = 0;
    removed->term = era_make_leaf(ERA_REMOVED, 0, 0);
}

void era_append_fact(era_state *state, const era_fact *fact)
{
    if (state->fact_count == ERA_MAX_FACTS)
        memmove(state->facts, state->facts + 1, --state->fact_count * sizeof *fact);
    if (state->fact_count == state->fact_capacity)
        make_room(state);
    state->facts[state->fact_count++] = *fact;
    for (unsigned i = 0; i < fact->sum.count; i++)
        state->classes[fact->sum.atoms[i]].flags |= ERA_CLASS_LINKED;
}

era_term era_canonical(const era_state *state, era_term term)
{
    era_class a = era_find(state, term.args[0]);
    era_class b = era_find(state, term.args[1]);
    bool swap = b < a && era_operator_is(term.op, ERA_COMMUTES) &&
                era_has_level(state, ERA_LEVEL_CONSTANTS);
    term.args[0] = swap ? b : a;
    term.args[1] = swap ? a : b;
    return term;
}

era_rule_id era_find_rule(const era_state *state, era_term canonical)
{
    uint32_t mask = state->table_size - 1;
    for (uint32_t slot = hash_term(canonical) & mask;; slot = (slot + 1) & mask) {
        era_rule_id rule = state->table[slot];
        if (!rule || era_same_term(state->rules[rule].term, canonical))
            return rule;
    }
}

era_class era_lookup(const era_state *state, era_term term)
{
    return state->rules[era_find_rule(state, era_canonical(state, term))].owner;
}

era_term era_term_in(const era_state *state, era_class c, era_operator op)
{
    era_rule_id rule = state->classes[c].first;
    while (rule && state->rules[rule].term.op != op)
        rule = state->rules[rule].next;
    return state->rules[rule].term;
}
