/* Where paths meet: joins, loop entries and back edges. */
#include "passes/engine.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

enum {
    STATE_LIMIT = 160, /* rules kept by a reduction */
    REDUCED_STATE_LIMIT = 24,
    MAX_PROPOSING_JOINS = 12, /* into one block */

    /* Rounds at a loop head: first with thresholds and proposals, then only dropping facts, then
     * with no cycles at all, and at last with nothing known. */
    GENTLE_ROUNDS = 3,
    CYCLIC_ROUNDS = 10,
    MAX_ROUNDS = 20,

    /* The automatic threshold d is linear in the number of variables, as the paper suggests. */
    BASE_THRESHOLD = 32,
    THRESHOLD_PER_VARIABLE = 3,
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

static bool is_merged_phi(const void *closure, era_operator op, uint32_t symbol)
{
    const era_engine *engine = closure;
    uint32_t block =
        op == ERA_VARIABLE ? engine->relevance.variables[symbol].phi_block : ERA_NO_BLOCK;
    return block != ERA_NO_BLOCK && engine->merge_marks[block] == engine->merge_number;
}

static uint32_t state_limit(const era_engine *engine)
{
    return engine->effort == ERA_FULL_EFFORT ? STATE_LIMIT : REDUCED_STATE_LIMIT;
}

void era_reduce_here(const era_engine *engine, era_state *state)
{
    era_reduce(state, &(era_interest){is_wanted_here, engine}, state_limit(engine));
}

static void reduce_on_entry(const era_engine *engine, era_state *state)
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

static era_path *new_path(era_state *state)
{
    era_path *path = era_allocate(sizeof *path);
    *path = (era_path){.state = state};
    return path;
}

/* The PHIs of this block, and of the joins put off on either path, may differ between the two. */
static void mark_merged_blocks(era_engine *engine, uint32_t block, const era_path *a,
                               const era_path *b)
{
    engine->merge_marks[block] = ++engine->merge_number;
    for (int i = 0; i < 2 * ERA_MAX_SPLITS; i++) {
        uint32_t split = (i & 1 ? b : a)->splits[i / 2];
        if (split)
            engine->merge_marks[engine->flow->edges.at[split - 1].to] = engine->merge_number;
    }
}

typedef struct join_plan {
    uint32_t head; /* the loop whose state is the left side, or ERA_NO_BLOCK */
    era_join_mode mode;
    bool proposes;
} join_plan;

/* Replaces *left by its intersection with `right`. False if that changes a loop's state by nothing.
 */
static bool intersect(era_engine *engine, era_state **left, era_state *right, join_plan plan)
{
    era_interest live = {is_wanted_on_entry, engine};
    era_interest varying = {is_merged_phi, engine};
    era_intersection *meet = era_begin_intersection(*left, right, plan.mode, &live, &varying);
    if (plan.head != ERA_NO_BLOCK && era_left_covers_right(meet)) {
        era_abandon_intersection(meet);
        return false;
    }
    era_enrich_intersection(meet);
    if (plan.proposes && engine->effort == ERA_FULL_EFFORT)
        era_propose(engine, meet, plan.head);
    else
        era_bound_ranges(meet, NULL, NULL);
    era_state *result = era_finish_intersection(meet);
    era_release(*left);
    *left = result;
    reduce_on_entry(engine, result);
    return true;
}

/* Intersects `other` into `kept`, and releases it. */
static void join_paths(era_engine *engine, uint32_t block, era_path *kept, era_path *other,
                       unsigned joins)
{
    mark_merged_blocks(engine, block, kept, other);
    era_complete(kept->state);
    if (era_is_unreachable(kept->state)) {
        era_state *dead = kept->state;
        kept->state = other->state;
        other->state = dead;
    } else if (era_size(kept->state)) {
        intersect(engine, &kept->state, other->state,
                  (join_plan){ERA_NO_BLOCK, ERA_JOIN, joins < MAX_PROPOSING_JOINS});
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
        *tail = new_path(era_copy(paths->state));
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

/* Whether two paths agree on every split, from number `oldest` on, that still matters here. */
static bool belong_together(const era_engine *engine, const era_path *a, const era_path *b,
                            int oldest)
{
    for (int i = oldest; i < ERA_MAX_SPLITS; i++) {
        uint32_t split = a->splits[i] > b->splits[i] ? a->splits[i] : b->splits[i];
        if (a->splits[i] != b->splits[i] &&
            engine->hints.blocks[engine->flow->edges.at[split - 1].to].horizon >= engine->position)
            return false;
    }
    return true;
}

static bool few_groups(const era_engine *engine, const era_path *paths, int oldest)
{
    const era_path *leaders[ERA_MAX_PATHS];
    unsigned count = 0;
    for (; paths; paths = paths->next) {
        unsigned i = 0;
        while (i < count && !belong_together(engine, leaders[i], paths, oldest))
            i++;
        if (i == ERA_MAX_PATHS)
            return false;
        if (i == count)
            leaders[count++] = paths;
    }
    return true;
}

/* Joins the paths that belong together, ignoring the splits before number `oldest`. */
static era_path *join_groups(era_engine *engine, uint32_t block, era_path *paths, int oldest)
{
    era_path *groups = NULL;
    for (unsigned joins = 0; paths;) {
        era_path *path = paths;
        era_path **group = &groups;
        paths = path->next;
        path->next = NULL;
        while (*group && !belong_together(engine, *group, path, oldest))
            group = &(*group)->next;
        if (*group)
            join_paths(engine, block, *group, path, joins++);
        else
            *group = path;
    }
    for (era_path *group = groups; group; group = group->next) {
        memset(group->splits, 0, (groups->next ? oldest : ERA_MAX_SPLITS) * sizeof *group->splits);
        era_complete(group->state);
    }
    return groups;
}

era_path *era_enter_block(era_engine *engine, uint32_t block)
{
    const era_place *place = &engine->order.places[block];
    if (place->is_head) {
        if (!engine->loops[block].state)
            return NULL;
        era_state *state = era_copy(engine->loops[block].state);
        era_complete(state);
        return new_path(state);
    }
    if (block == 0)
        return new_path(era_nothing_known(engine->context));

    bool splits = engine->hints.blocks[block].horizon >= place->position &&
                  place->incoming.count > 1 && place->incoming.count <= ERA_MAX_PATHS;
    era_path *paths = incoming_paths(engine, block, splits);
    if (!paths || !paths->next)
        return paths;
    int oldest = engine->effort == ERA_FULL_EFFORT ? 0 : ERA_MAX_SPLITS;
    while (!few_groups(engine, paths, oldest))
        oldest++;
    return join_groups(engine, block, paths, oldest);
}

static void set_ghosts(const era_engine *engine, uint32_t head, era_state *state)
{
    const era_flow *flow = engine->flow;
    era_variable trips = engine->hints.blocks[head].trips;
    ERA_FOR_SPAN(i, flow->blocks.at[head].phis) {
        era_variable phi = flow->phis.at[i].target;
        if (engine->hints.variables[phi].start)
            era_assign(state, engine->hints.variables[phi].start,
                       era_operand_class(engine, state, phi));
    }
    if (trips)
        era_assign(state, trips, era_evaluate_integer(state, flow->variables.at[trips].type, 0));
}

/* No run lasts long enough for a 128-bit count to wrap. */
static void count_trip(const era_engine *engine, uint32_t head, era_state *state)
{
    era_variable trips = engine->hints.blocks[head].trips;
    if (!trips)
        return;
    era_type type = engine->flow->variables.at[trips].type;
    era_class one = era_evaluate_integer(state, type, 1);
    era_term next = era_make_term(ERA_ADD, type, era_operand_class(engine, state, trips), one);
    era_assign(state, trips, era_evaluate(state, next));
    era_assume_defined(state, next);
}

/* The head's state carries over from one entry to the next, so an inner loop rarely starts afresh.
 */
void era_enter_loop(era_engine *engine, uint32_t head)
{
    era_loop *loop = &engine->loops[head];
    era_path *entry =
        head ? join_groups(engine, head, incoming_paths(engine, head, false), ERA_MAX_SPLITS)
             : new_path(era_nothing_known(engine->context));
    loop->rounds = loop->state != NULL;
    if (entry && !era_is_unreachable(entry->state)) {
        set_ghosts(engine, head, entry->state);
        if (loop->state) {
            mark_merged_blocks(engine, head, entry, entry);
            intersect(engine, &loop->state, entry->state, (join_plan){head, ERA_JOIN, true});
        } else {
            loop->state = entry->state;
            entry->state = NULL;
            reduce_on_entry(engine, loop->state);
        }
    }
    era_release_paths(entry);
}

static uint32_t threshold_for(const era_engine *engine, const era_loop *loop)
{
    if (loop->rounds >= CYCLIC_ROUNDS)
        return 0;
    if (engine->settings->threshold != ERA_AUTOMATIC)
        return engine->settings->threshold;
    return BASE_THRESHOLD + THRESHOLD_PER_VARIABLE * era_variable_count(loop->state);
}

/* The paper's widening. True if it changed the loop's state. */
static bool widen(era_engine *engine, uint32_t head, era_path *back)
{
    era_loop *loop = &engine->loops[head];
    count_trip(engine, head, back->state);
    if (era_is_unreachable(back->state) || (loop->state && !era_size(loop->state)))
        return false;
    if (!loop->state) {
        loop->state = era_copy(back->state);
        reduce_on_entry(engine, loop->state);
        return true;
    }
    bool gentle = loop->rounds < GENTLE_ROUNDS;
    /* Most heads are stable before any grammar could have grown. */
    bool weakened =
        !gentle && era_limit_cycles(loop->state, back->state, threshold_for(engine, loop));
    mark_merged_blocks(engine, head, back, back);
    join_plan plan = {head, gentle ? ERA_WIDEN : ERA_WIDEN_HARD, gentle};
    return intersect(engine, &loop->state, back->state, plan) || weakened;
}

bool era_close_loop(era_engine *engine, uint32_t head)
{
    era_loop *loop = &engine->loops[head];
    bool changed = false;
    ERA_FOR_SPAN(i, engine->order.places[head].incoming) {
        uint32_t e = engine->order.incoming[i];
        if (!era_is_back_edge(&engine->order, &engine->flow->edges.at[e]))
            continue;
        for (era_path *back = engine->edge_paths[e]; back; back = back->next)
            changed |= widen(engine, head, back);
        era_release_paths(engine->edge_paths[e]);
        engine->edge_paths[e] = NULL;
    }
    if (changed && (++loop->rounds > MAX_ROUNDS || engine->effort != ERA_FULL_EFFORT)) {
        era_release(loop->state);
        loop->state = era_nothing_known(engine->context);
    }
    return !changed;
}
