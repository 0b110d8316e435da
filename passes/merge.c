/* Where forward paths meet, and what states keep there. */
#include "passes/engine.h"

#include "domain/alloc.h"
#include "passes/guess/propose.h"

#include <stdlib.h>
#include <string.h>

enum {
    STATE_LIMIT = 160,         /* rules kept by a reduction */
    GUARDED_STATE_LIMIT = 600, /* the same where lemmas spare the cost of guessing */
    REDUCED_STATE_LIMIT = 24,
    MAX_PROPOSING_JOINS = 12, /* into one block */
};

static bool is_wanted_here(const void *closure, era_operator op, uint32_t symbol)
{
    const era_engine *engine = closure;
    return op == ERA_READ ? engine->relevance.last_access[symbol] >= engine->position
                          : era_is_live(&engine->relevance, symbol, engine->position);
}

/* On entry to a block, what its statements will define is left over from an earlier trip. */
static bool is_wanted_on_entry(const void *closure, era_operator op, uint32_t symbol)
{
    const era_engine *engine = closure;
    const era_usage *usage = &engine->relevance.variables[op == ERA_READ ? 0 : symbol];
    bool defined_later = usage->definitions == 1 && usage->statement != ERA_NO_STATEMENT &&
                         usage->lifetime.first == engine->position;
    return !defined_later && is_wanted_here(closure, op, symbol);
}

static bool differs_by_path(const void *closure, era_operator op, uint32_t symbol)
{
    const era_engine *engine = closure;
    const era_usage *usage = &engine->relevance.variables[op == ERA_VARIABLE ? symbol : 0];
    if (usage->phi_block != ERA_NO_BLOCK &&
        engine->order.places[usage->phi_block].position == engine->position)
        return true;
    return usage->lifetime.first >= engine->parted_at &&
           (usage->phi_block != ERA_NO_BLOCK || is_wanted_on_entry(closure, op, symbol));
}

static uint32_t state_limit(const era_engine *engine)
{
    if (engine->thoroughness != ERA_THOROUGH)
        return REDUCED_STATE_LIMIT;
    return engine->flow->lemmas.count ? GUARDED_STATE_LIMIT : STATE_LIMIT;
}

void era_reduce_here(const era_engine *engine, era_state *state)
{
    era_reduce(state, &(era_interest){is_wanted_here, engine}, state_limit(engine));
}

void era_reduce_on_entry(const era_engine *engine, era_state *state)
{
    era_reduce(state, &(era_interest){is_wanted_on_entry, engine}, state_limit(engine));
}

void era_release_paths(era_path *paths)
{
    while (paths) {
        era_path *next = paths->next;
        era_release(paths->state);
        free(paths);
        paths = next;
    }
}

era_path *era_new_path(era_state *state)
{
    era_path *path = era_allocate(sizeof *path);
    *path = (era_path){.state = state};
    return path;
}

era_path *era_copy_path(const era_path *path)
{
    era_path *copy = era_new_path(era_copy(path->state));
    memcpy(copy->splits, path->splits, sizeof copy->splits);
    return copy;
}

/* The position of the earliest join that was put off and on which the two paths differ. Whatever
 * was defined since may differ between them. */
static uint32_t parting_position(const era_engine *engine, const era_path *a, const era_path *b)
{
    uint32_t earliest = ERA_NO_BLOCK;
    for (int i = 0; i < 2 * ERA_MAX_SPLITS; i++) {
        uint32_t split = (i & 1 ? b : a)->splits[i / 2];
        if (split && a->splits[i / 2] != b->splits[i / 2])
            earliest = (uint32_t)era_min(
                earliest, engine->order.places[engine->flow->edges.at[split - 1].to].position);
    }
    return earliest;
}

bool era_intersect_paths(era_engine *engine, era_path *kept, const era_path *other,
                         era_join_plan plan)
{
    era_state **left = &kept->state;
    era_state *right = other->state;
    engine->parted_at =
        plan.head == ERA_NO_BLOCK ? parting_position(engine, kept, other) : ERA_NO_BLOCK;
    era_interest live = {is_wanted_on_entry, engine};
    era_interest varying = {differs_by_path, engine};
    era_intersection *meet = era_begin_intersection(*left, right, plan.mode, &live, &varying);
    if (plan.head != ERA_NO_BLOCK && era_left_covers_right(meet)) {
        era_abandon_intersection(meet);
        return false;
    }
    era_enrich_intersection(meet);
    if (plan.proposes && engine->thoroughness == ERA_THOROUGH)
        era_propose(&(era_join_site){engine->context, engine->flow, &engine->relevance,
                                     &engine->hints, engine->position},
                    meet, plan.head);
    else
        era_bound_ranges(meet, NULL, NULL);
    era_state *result = era_finish_intersection(meet);
    era_release(*left);
    *left = result;
    era_reduce_on_entry(engine, result);
    return true;
}

/* Intersects `other` into `kept`, and releases it. */
static void join_paths(era_engine *engine, era_path *kept, era_path *other, unsigned joins)
{
    era_complete(kept->state);
    if (era_is_unreachable(kept->state)) {
        era_state *dead = kept->state;
        kept->state = other->state;
        other->state = dead;
    } else if (era_size(kept->state)) {
        era_intersect_paths(engine, kept, other,
                            (era_join_plan){ERA_NO_BLOCK, ERA_JOIN, joins < MAX_PROPOSING_JOINS});
    }
    other->next = NULL;
    era_release_paths(other);
}

/* The paths on an edge. One that enters a loop from the side is needed again on every round. */
static era_path *paths_on(era_engine *engine, uint32_t e)
{
    const era_edge *edge = &engine->flow->edges.at[e];
    const era_order *order = &engine->order;
    uint32_t loop = order->places[edge->to].loop;
    era_path *paths = engine->edge_paths[e];
    if (loop == ERA_NO_BLOCK ||
        era_loop_contains(order, loop, order->places[edge->from].position)) {
        engine->edge_paths[e] = NULL;
        return paths;
    }
    era_path *copies = NULL;
    for (era_path **tail = &copies; paths; paths = paths->next, tail = &(*tail)->next)
        *tail = era_copy_path(paths);
    return copies;
}

/* The paths on all forward edges into the block, each noting its edge if `splits`. */
static era_path *incoming_paths(era_engine *engine, uint32_t block, bool splits)
{
    era_path *all = NULL;
    era_path **tail = &all;
    ERA_FOR_SPAN(i, engine->order.places[block].incoming) {
        uint32_t e = engine->order.incoming[i];
        if (era_is_back_edge(&engine->order, &engine->flow->edges.at[e]))
            continue;
        for (*tail = paths_on(engine, e); *tail; tail = &(*tail)->next) {
            uint32_t *noted = (*tail)->splits;
            if (!splits)
                continue;
            memmove(noted, noted + 1, (ERA_MAX_SPLITS - 1) * sizeof *noted);
            noted[ERA_MAX_SPLITS - 1] = e + 1;
        }
    }
    return all;
}

/* Which splits still count: those from number `oldest` on whose horizon reaches `until`. */
typedef struct grouping {
    int oldest;
    uint32_t until;
} grouping;

static bool belong_together(const era_engine *engine, const era_path *a, const era_path *b,
                            grouping rule)
{
    for (int i = rule.oldest; i < ERA_MAX_SPLITS; i++) {
        uint32_t split = a->splits[i] > b->splits[i] ? a->splits[i] : b->splits[i];
        if (a->splits[i] != b->splits[i] &&
            engine->hints.blocks[engine->flow->edges.at[split - 1].to].horizon >= rule.until)
            return false;
    }
    return true;
}

static bool few_groups(const era_engine *engine, const era_path *paths, grouping rule)
{
    const era_path *leaders[ERA_MAX_PATHS];
    unsigned count = 0;
    for (; paths; paths = paths->next) {
        unsigned i = 0;
        while (i < count && !belong_together(engine, leaders[i], paths, rule))
            i++;
        if (i == ERA_MAX_PATHS)
            return false;
        if (i == count)
            leaders[count++] = paths;
    }
    return true;
}

/* Joins the paths that belong together. */
static era_path *join_groups(era_engine *engine, era_path *paths, grouping rule)
{
    era_path *groups = NULL;
    for (unsigned joins = 0; paths;) {
        era_path *path = paths;
        era_path **group = &groups;
        paths = path->next;
        path->next = NULL;
        while (*group && !belong_together(engine, *group, path, rule))
            group = &(*group)->next;
        if (*group)
            join_paths(engine, *group, path, joins++);
        else
            *group = path;
    }
    for (era_path *group = groups; group; group = group->next) {
        memset(group->splits, 0,
               (groups->next ? rule.oldest : ERA_MAX_SPLITS) * sizeof *group->splits);
        era_complete(group->state);
    }
    return groups;
}

era_path *era_join_incoming(era_engine *engine, uint32_t block)
{
    const era_place *place = &engine->order.places[block];
    if (block == 0)
        return era_new_path(era_nothing_known(engine->context));
    bool splits = !engine->context->thrifty &&
                  engine->hints.blocks[block].horizon >= place->position &&
                  place->incoming.count > 1 && place->incoming.count <= ERA_MAX_PATHS;
    era_path *paths = incoming_paths(engine, block, splits);
    if (!paths || !paths->next)
        return paths;
    /* A loop is analysed once for each path only if they are still wanted apart after it. */
    bool joins_all =
        engine->thoroughness != ERA_THOROUGH || (place->is_head && engine->context->thrifty);
    grouping rule = {joins_all ? ERA_MAX_SPLITS : 0,
                     place->is_head ? place->last + 1 : place->position};
    while (!few_groups(engine, paths, rule))
        rule.oldest++;
    return join_groups(engine, paths, rule);
}
