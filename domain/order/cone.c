/* See classes as vertices, and rules and facts as edges among them. Completion has already pushed
 * intervals along every edge, and on a tree that leaves nothing to find. So peel off the trees:
 * what remains lies on a cycle, or leads from the goal to one. In most code nothing does. */
#include "domain/order/cone.h"

#include "domain/alloc.h"
#include "domain/order/form.h"
#include "domain/order/range.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_PEELING_ROUNDS = 8, MAX_SPELLED = 64 };

typedef struct edge {
    era_premise premise;
    era_class ends[ERA_MAX_ATOMS];
    uint8_t count;
    bool makes_gaps;   /* x % 3 = 0, (unsigned)x > 4: says of x alone what no interval can */
    bool only_defines; /* it says nothing unless something else speaks of ends[0] */
} edge;

typedef struct graph {
    edge *edges;
    uint16_t *degrees;
    unsigned edge_count;
} graph;

static void add_end(const era_state *state, edge *e, era_class c)
{
    if (c && !state->classes[c].constant)
        e->ends[e->count++] = c;
}

static void add_rule_ends(const era_state *state, const era_rule *rule, edge *e)
{
    add_end(state, e, rule->owner);
    e->only_defines = e->count && !(state->classes[rule->owner].flags & ERA_CLASS_PINNED);
    add_end(state, e, rule->term.args[0]);
    if (rule->term.op == ERA_SELECT) {
        era_term arms = era_term_in(state, rule->term.args[1], ERA_TUPLE);
        add_end(state, e, arms.args[0]);
        add_end(state, e, arms.args[1]);
    } else {
        add_end(state, e, rule->term.args[1]);
    }
    bool bounds_a_wrap = e->count == 2 && !e->only_defines && !(rule->flags & ERA_RULE_EXACT) &&
                         rule->term.op == ERA_CONVERT;
    e->makes_gaps =
        bounds_a_wrap ||
        (e->count == 1 && (rule->term.op == ERA_REMAINDER || rule->term.op == ERA_MODULO));
}

static void keep_if_it_joins(graph *g)
{
    const edge *e = &g->edges[g->edge_count];
    if (e->count < 2 && !e->makes_gaps)
        return;
    for (unsigned i = 0; i < e->count; i++)
        g->degrees[e->ends[i]]++;
    g->edge_count++;
}

static void collect_edges(const era_state *state, graph *g)
{
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_rule *rule = &state->rules[id];
        if (!era_operator_is(rule->term.op, ERA_INTERPRETED) || (rule->flags & ERA_RULE_APPLIED) ||
            !era_is_integer(rule->term.type | state->classes[rule->term.args[0]].type))
            continue;
        edge *e = &g->edges[g->edge_count];
        e->premise = (era_premise){(uint16_t)id, false};
        e->count = 0;
        add_rule_ends(state, rule, e);
        keep_if_it_joins(g);
    }
    for (uint32_t i = 0; i < state->fact_count; i++) {
        const era_sum_of_atoms *sum = &state->facts[i].sum;
        edge *e = &g->edges[g->edge_count];
        *e = (edge){.premise = {(uint16_t)i, true}};
        for (unsigned j = 0; j < sum->count; j++)
            add_end(state, e, era_find(state, sum->atoms[j]));
        e->makes_gaps = sum->count == 2 && era_is_single(state->facts[i].interval) &&
                        !state->facts[i].differs &&
                        era_abs((era_int)sum->coefficients[0] * sum->coefficients[1]) > 1;
        keep_if_it_joins(g);
    }
}

static bool dangles(const graph *g, const edge *e)
{
    unsigned shared = 0;
    for (unsigned i = 0; i < e->count; i++)
        shared += g->degrees[e->ends[i]] > 1;
    return shared < (e->makes_gaps ? 1 : 2) || (e->only_defines && g->degrees[e->ends[0]] < 2);
}

/* Users come after what they use, so going backward peels a whole chain in one round. */
static bool peel(graph *g)
{
    unsigned before = g->edge_count;
    for (unsigned at = before; at-- > 0;) {
        edge *e = &g->edges[at];
        if (!dangles(g, e))
            continue;
        for (unsigned i = 0; i < e->count; i++)
            g->degrees[e->ends[i]]--;
        *e = g->edges[--g->edge_count];
    }
    return g->edge_count < before;
}

/* An atom that is tied to nothing and may have any value leaves the whole sum open. */
static bool has_free_atom(const era_state *state, const graph *g, const era_sum_of_atoms *goal)
{
    for (unsigned i = 0; i < goal->count; i++) {
        const era_class_data *atom = &state->classes[goal->atoms[i]];
        bool tied = g ? g->degrees[goal->atoms[i]] > 1 : atom->flags & ERA_CLASS_LINKED;
        if (!tied &&
            (goal->count == 1 || (era_precision(atom->type) >= 32 &&
                                  era_within(era_type_interval(atom->type), atom->range.interval))))
            return true;
    }
    return false;
}

/* Every form already spells out an exact definition, so it adds at most its class's range. */
static bool is_spelled_out(const era_state *state, era_premise premise)
{
    const era_rule *rule = &state->rules[premise.is_fact ? 0 : premise.index];
    return (rule->flags & ERA_RULE_EXACT) &&
           state->classes[rule->owner].definition == premise.index;
}

/* Breadth first from the goal. Reuses the degrees for the distance at which a class was met. */
static unsigned gather(const era_state *state, graph *g, const era_sum_of_atoms *goal,
                       era_premise *cone, unsigned room)
{
    uint16_t *distance = g->degrees;
    memset(distance, 0, state->class_count * sizeof *distance);
    for (unsigned i = 0; i < goal->count; i++)
        distance[goal->atoms[i]] = 1;
    era_premise spelled[MAX_SPELLED];
    unsigned count = 0;
    unsigned spelled_count = 0;
    for (unsigned level = 1, before = 0; g->edge_count != before; level++) {
        before = g->edge_count;
        for (unsigned at = g->edge_count; at-- > 0 && count < room;) {
            edge *e = &g->edges[at];
            bool touches = false;
            for (unsigned i = 0; i < e->count; i++)
                touches |= distance[e->ends[i]] == level;
            if (!touches)
                continue;
            for (unsigned i = 0; i < e->count; i++)
                if (!distance[e->ends[i]])
                    distance[e->ends[i]] = (uint16_t)(level + 1);
            if (spelled_count < MAX_SPELLED && is_spelled_out(state, e->premise))
                spelled[spelled_count++] = e->premise;
            else
                cone[count++] = e->premise;
            *e = g->edges[--g->edge_count];
        }
    }
    for (unsigned i = 0; i < spelled_count && count < room; i++)
        cone[count++] = spelled[i];
    return count;
}

static bool only_restates_goal(const era_state *state, const era_sum_of_atoms *goal,
                               const era_premise *cone, unsigned count)
{
    era_sum_of_atoms sum = *goal;
    era_normalize_sum(&sum);
    bool all_aligned = true;
    for (unsigned i = 0; i < sum.count; i++)
        all_aligned &= era_known_low_bits(&state->classes[sum.atoms[i]].range) > 0;
    for (unsigned i = 0; i < count; i++)
        if (all_aligned || !cone[i].is_fact ||
            !era_same_sum(&state->facts[cone[i].index].sum, &sum))
            return false;
    return true;
}

unsigned era_select_cone(const era_state *state, const era_sum_of_atoms *goal, era_premise *cone,
                         unsigned room)
{
    if (goal->too_big || !goal->count || has_free_atom(state, NULL, goal))
        return 0;
    size_t edge_room = state->rule_count + state->fact_count;
    graph g = {era_allocate(edge_room * sizeof(edge) + state->class_count * sizeof(uint16_t)), 0,
               0};
    g.degrees = (uint16_t *)(g.edges + edge_room);
    memset(g.degrees, 0, state->class_count * sizeof *g.degrees);
    for (unsigned i = 0; i < goal->count; i++)
        g.degrees[goal->atoms[i]]++;
    collect_edges(state, &g);
    state->context->work += state->rule_count / 8 + g.edge_count;

    unsigned rounds = 0;
    while (!has_free_atom(state, &g, goal) && rounds < MAX_PEELING_ROUNDS && peel(&g))
        rounds++;
    unsigned count = has_free_atom(state, &g, goal) ? 0 : gather(state, &g, goal, cone, room);
    free(g.edges);
    return only_restates_goal(state, goal, cone, count) ? 0 : count;
}
