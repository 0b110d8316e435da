/* State reduction: mark what later code can ask about, peel off what says nothing, compact.
 *
 * Dropping any rule or fact is sound (the paper's Lemma 2), so all here is a matter of cost.
 */
#include "domain/grammar.h"

#include "domain/alloc.h"
#include "domain/order/range.h"

#include <stdlib.h>
#include <string.h>

/* How far below a live variable its definition is kept, and how many dead names a class keeps. */
enum { MAX_DEFINITION_DEPTH = 6, MAX_DEAD_NAMES = 3, MAX_ROUNDS = 4 };

typedef struct class_marks {
    uint16_t uses;  /* as an argument of kept rules and an atom of kept facts */
    uint16_t terms; /* its kept rules, other than variables */
    uint16_t names; /* its live variables */
    era_class renamed;
    uint8_t depth; /* 1 if live, more below that, 0 if not under a live class */
    uint8_t facts, dead_names;
    bool askable;
} class_marks;

typedef struct reduction {
    const era_state *state;
    class_marks *classes;
    bool *kept; /* by rule */
    bool fact_kept[ERA_MAX_FACTS];
    uint32_t oldest; /* earlier rules are over the limit */
} reduction;

static void mark_live(reduction *r, const era_interest *interest)
{
    const era_state *state = r->state;
    r->classes[0].askable = true;
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_term *term = &state->rules[id].term;
        class_marks *owner = &r->classes[state->rules[id].owner];
        bool asked = term->op == ERA_VARIABLE || term->op == ERA_READ;
        r->kept[id] = term->op == ERA_CONSTANT ||
                      (term->op != ERA_REMOVED && id >= r->oldest &&
                       (!asked || interest->wants(interest->closure, term->op, term->symbol)));
        if (r->kept[id] && term->op == ERA_VARIABLE) {
            owner->names++;
            owner->depth = 1;
            owner->askable = true;
        }
    }
}

/* With t = s + 3 live, the facts about s are facts about t. */
static void mark_definitions(reduction *r)
{
    const era_state *state = r->state;
    for (uint32_t id = state->rule_count; id-- > 1;) {
        const era_rule *rule = &state->rules[id];
        unsigned depth = r->classes[rule->owner].depth;
        if (!r->kept[id] || !depth || depth > MAX_DEFINITION_DEPTH || rule->term.op == ERA_READ ||
            state->classes[rule->owner].constant)
            continue;
        for (int i = 0; i < 2 && rule->term.args[i]; i++) {
            class_marks *argument = &r->classes[rule->term.args[i]];
            if (!argument->depth || argument->depth > depth + 1)
                argument->depth = (uint8_t)(depth + 1);
            argument->askable = true;
        }
    }
}

static bool arguments_askable(const reduction *r, const era_term *term)
{
    return r->classes[term->args[0]].askable && r->classes[term->args[1]].askable;
}

/* Later code can build any term over what it can ask about. */
static void mark_askable(reduction *r)
{
    const era_state *state = r->state;
    bool again = true;
    for (unsigned round = 0; again && round < MAX_ROUNDS; round++) {
        bool passed_one = false;
        again = false;
        for (uint32_t id = 1; id < state->rule_count; id++) {
            const era_rule *rule = &state->rules[id];
            if (!r->kept[id] || r->classes[rule->owner].askable)
                continue;
            bool ready = arguments_askable(r, &rule->term);
            r->classes[rule->owner].askable = ready;
            again |= ready && passed_one;
            passed_one |= !ready;
        }
    }
}

/* A dead value that two facts share may link two live ones: i < x and x < n. */
static void keep_facts(reduction *r)
{
    const era_state *state = r->state;
    for (uint32_t i = 0; i < state->fact_count; i++) {
        const era_fact *fact = &state->facts[i];
        for (unsigned j = 0; j < fact->sum.count && !fact->differs; j++)
            r->classes[era_find(state, fact->sum.atoms[j])].facts++;
    }
    for (uint32_t i = 0; i < state->fact_count; i++) {
        const era_sum_of_atoms *sum = &state->facts[i].sum;
        bool some_askable = false;
        bool all_linked = true;
        for (unsigned j = 0; j < sum->count; j++) {
            const class_marks *atom = &r->classes[era_find(state, sum->atoms[j])];
            some_askable |= atom->askable;
            all_linked &= atom->askable || atom->facts > 1;
        }
        r->fact_kept[i] = some_askable && all_linked;
        for (unsigned j = 0; j < sum->count && r->fact_kept[i]; j++)
            r->classes[era_find(state, sum->atoms[j])].uses += 2;
    }
}

static void count_rule(reduction *r, const era_rule *rule, int change)
{
    r->classes[rule->owner].terms += change;
    r->classes[rule->term.args[0]].uses += change;
    r->classes[rule->term.args[1]].uses += change;
}

static bool has_own_range(const era_class_data *data)
{
    era_range any = era_type_range(data->type);
    return !era_range_implies(&any, &data->range);
}

/* With an argument that nothing else mentions, a term tells no more than its range has. But
 * x % n, x & n and min(x, n) say something of n, whatever x is. */
static bool has_stray_argument(const reduction *r, const era_term *term)
{
    bool bounds_other = era_operator_is(term->op, ERA_INTERPRETED) &&
                        !era_operator_is(term->op, ERA_MAY_BE_LINEAR | ERA_COMPARES);
    for (int i = 0; i < 2 && term->args[i]; i++) {
        const class_marks *argument = &r->classes[term->args[i]];
        era_class other = term->args[!i];
        if (!argument->names && !argument->terms && argument->uses == 1 &&
            !(bounds_other && other && !r->state->classes[other].constant))
            return true;
    }
    return false;
}

static bool is_useless(const reduction *r, const era_rule *rule)
{
    const era_state *state = r->state;
    const class_marks *owner = &r->classes[rule->owner];
    const era_class_data *data = &state->classes[rule->owner];
    if (rule->term.op == ERA_CONSTANT)
        return !owner->names && !owner->uses && owner->terms == 1;

    if (has_stray_argument(r, &rule->term))
        return true;
    /* At this level the facts hold all that these rules say. */
    bool absorbed = era_has_level(state, ERA_LEVEL_ORDER) &&
                    era_is_integer(state->classes[rule->term.args[0]].type);
    if (absorbed && (rule->flags & ERA_RULE_APPLIED))
        return true;
    if (owner->names || owner->uses || owner->terms > 1)
        return false;
    if (absorbed && (rule->flags & ERA_RULE_EXACT) && data->definition)
        return true;
    return !(data->flags & ERA_CLASS_PINNED) && (rule->term.op != ERA_READ || !has_own_range(data));
}

static void peel_useless(reduction *r)
{
    const era_state *state = r->state;
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_rule *rule = &state->rules[id];
        r->kept[id] = r->kept[id] && arguments_askable(r, &rule->term);
        if (r->kept[id] && rule->term.op != ERA_VARIABLE)
            count_rule(r, rule, 1);
    }
    bool again = true;
    for (unsigned round = 0; again && round < MAX_ROUNDS; round++) {
        again = false;
        for (uint32_t id = state->rule_count; id-- > 1;) {
            const era_rule *rule = &state->rules[id];
            if (r->kept[id] && rule->term.op != ERA_VARIABLE && is_useless(r, rule)) {
                r->kept[id] = false;
                count_rule(r, rule, -1);
                again |= rule->term.args[0] != 0;
            }
        }
    }
}

static bool class_survives(const reduction *r, era_class c)
{
    const class_marks *marks = &r->classes[c];
    return marks->uses || marks->terms || marks->names > 1 ||
           (marks->names && has_own_range(&r->state->classes[c]));
}

/* A dead variable still names its class, and that lets a later intersection find it. */
static bool keeps_name(reduction *r, const era_rule *rule, bool live)
{
    class_marks *owner = &r->classes[rule->owner];
    if (!owner->renamed || live)
        return owner->renamed;
    return !r->state->classes[rule->owner].constant && owner->dead_names++ < MAX_DEAD_NAMES;
}

static void copy_rules(reduction *r, era_state *reduced)
{
    const era_state *state = r->state;
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_rule *rule = &state->rules[id];
        era_term term = rule->term;
        if (!r->kept[id])
            continue;
        for (int i = 0; i < 2; i++)
            term.args[i] = r->classes[term.args[i]].renamed;
        era_class owner = r->classes[rule->owner].renamed;
        era_rule_id copy = era_add_rule(reduced, owner, term);
        reduced->rules[copy].flags = rule->flags;
        reduced->rules[copy].origin = rule->origin;
        if (state->classes[rule->owner].definition == id)
            reduced->classes[owner].definition = copy;
    }
}

static void copy_facts(const reduction *r, era_state *reduced)
{
    const era_state *state = r->state;
    for (uint32_t i = 0; i < state->fact_count; i++) {
        era_fact fact = state->facts[i];
        bool renamable = r->fact_kept[i];
        for (unsigned j = 0; j < fact.sum.count && renamable; j++) {
            fact.sum.atoms[j] = r->classes[fact.sum.atoms[j]].renamed;
            renamable = fact.sum.atoms[j];
        }
        if (renamable)
            era_append_fact(reduced, &fact);
    }
}

/* Classes keep their order, so canonical terms and sums stay canonical. */
static era_state *compact(reduction *r)
{
    const era_state *state = r->state;
    uint32_t class_count = 0;
    uint32_t rule_count = 0;
    for (uint32_t c = 1; c < state->class_count; c++)
        if (class_survives(r, (era_class)c))
            r->classes[c].renamed = (era_class)++class_count;
    for (uint32_t id = 1; id < state->rule_count; id++) {
        if (state->rules[id].term.op == ERA_VARIABLE)
            r->kept[id] = keeps_name(r, &state->rules[id], r->kept[id]);
        rule_count += r->kept[id];
    }
    era_state *reduced = era_new_state(state->context, class_count, rule_count, state->fact_count);
    reduced->class_count += class_count;
    reduced->clock = state->clock;
    reduced->incomplete = state->incomplete;
    for (uint32_t c = 1; c < state->class_count; c++) {
        if (!r->classes[c].renamed)
            continue;
        era_class_data *data = &reduced->classes[r->classes[c].renamed];
        *data = state->classes[c];
        data->first = data->definition = 0;
        data->flags &= ~ERA_CLASS_LINKED;
    }
    copy_rules(r, reduced);
    copy_facts(r, reduced);
    return reduced;
}

void era_reduce(era_state *state, const era_interest *interest, uint32_t limit)
{
    if (state->unreachable)
        return;
    size_t class_bytes = state->class_count * sizeof(class_marks);
    reduction r = {.state = state,
                   .classes = era_allocate(class_bytes + state->rule_count * sizeof(bool)),
                   .oldest = state->rule_count > limit ? state->rule_count - limit : 0};
    memset(r.classes, 0, class_bytes);
    r.kept = (bool *)(r.classes + state->class_count);
    state->context->work += state->rule_count;

    mark_live(&r, interest);
    mark_definitions(&r);
    mark_askable(&r);
    keep_facts(&r);
    peel_useless(&r);
    era_replace_contents(state, compact(&r));
    free(r.classes);
}
