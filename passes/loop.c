/* The states at loop heads: entry, and widening by the back edges. */
#include "passes/engine.h"

enum {
    /* Rounds at a loop head: first with thresholds and proposals, then only dropping facts, then
     * with no cycles at all, and at last with nothing known. */
    GENTLE_ROUNDS = 5,
    THRIFTY_GENTLE_ROUNDS = 2,
    CYCLIC_ROUNDS = 10,
    MAX_ROUNDS = 20,

    /* The automatic threshold d is linear in the number of variables, as the paper suggests. */
    BASE_THRESHOLD = 32,
    THRESHOLD_PER_VARIABLE = 3,
};

/* No run lasts long enough for a 128-bit count to wrap. */
void era_count_trip(const era_engine *engine, era_state *state, era_variable trips, bool is_first)
{
    if (!trips)
        return;
    era_type type = engine->flow->variables.at[trips].type;
    if (is_first) {
        era_assign(state, trips, era_evaluate_integer(state, type, 0));
        return;
    }
    era_class one = era_evaluate_integer(state, type, 1);
    era_term next = era_make_term(ERA_ADD, type, era_operand_class(engine, state, trips), one);
    era_assign(state, trips, era_evaluate(state, next));
    era_assume_defined(state, next);
}

static bool has_lemmas(const era_engine *engine, uint32_t head)
{
    return engine->flow->blocks.at[head].trips;
}

static void set_ghosts(const era_engine *engine, uint32_t head, era_state *state)
{
    const era_flow *flow = engine->flow;
    ERA_FOR_SPAN(i, flow->blocks.at[head].phis) {
        era_variable phi = flow->phis.at[i].target;
        if (engine->hints.variables[phi].start)
            era_assign(state, engine->hints.variables[phi].start,
                       era_operand_class(engine, state, phi));
    }
    era_count_trip(engine, state, engine->hints.blocks[head].trips, true);
}

static bool continues(const era_path *path, const era_path *origin)
{
    for (int i = 0; i < ERA_MAX_SPLITS; i++) {
        bool shared = !origin->splits[i];
        for (int j = 0; j < ERA_MAX_SPLITS; j++)
            shared |= origin->splits[i] == path->splits[j];
        if (!shared)
            return false;
    }
    return true;
}

/* The head's path that should absorb this one; any would be correct. Where there is none and
 * `may_add`, this one becomes the head's, and the result is null. */
static era_path *absorbing_path(const era_engine *engine, era_loop *loop, const era_path *path,
                                bool may_add)
{
    era_path **tail = &loop->paths;
    unsigned count = 0;
    for (; *tail; tail = &(*tail)->next, count++)
        if (continues(path, *tail))
            return *tail;
    if (count == ERA_MAX_PATHS || (count && !may_add))
        return loop->paths;
    *tail = era_copy_path(path);
    era_reduce_on_entry(engine, (*tail)->state);
    return NULL;
}

/* The head's state carries over from one entry to the next: an inner loop rarely starts afresh. */
void era_enter_loop(era_engine *engine, uint32_t head)
{
    era_loop *loop = &engine->loops[head];
    era_path *entries = era_join_incoming(engine, head);
    /* With lemmas a fresh start costs no more, and an outer loop's lemmas may have changed. */
    if (has_lemmas(engine, head)) {
        era_release_paths(loop->paths);
        loop->paths = NULL;
    }
    loop->rounds = loop->paths != NULL;
    for (era_path *entry = entries; entry; entry = entry->next) {
        if (era_is_unreachable(entry->state))
            continue;
        if (has_lemmas(engine, head))
            era_test_lemmas(engine, head, entry->state, true);
        else
            set_ghosts(engine, head, entry->state);
        era_path *known = absorbing_path(engine, loop, entry, true);
        if (known)
            era_intersect_paths(engine, known, entry,
                                (era_join_plan){head, ERA_JOIN, !has_lemmas(engine, head)});
    }
    era_release_paths(entries);
}

era_path *era_start_trip(const era_engine *engine, uint32_t head)
{
    era_path *copies = NULL;
    era_path **tail = &copies;
    for (const era_path *path = engine->loops[head].paths; path; path = path->next) {
        *tail = era_copy_path(path);
        era_complete((*tail)->state);
        if (has_lemmas(engine, head))
            era_assume_lemmas(engine, head, (*tail)->state);
        tail = &(*tail)->next;
    }
    return copies;
}

static uint32_t threshold_for(const era_engine *engine, const era_loop *loop,
                              const era_state *state)
{
    if (loop->rounds >= CYCLIC_ROUNDS)
        return 0;
    if (engine->settings->threshold != ERA_AUTOMATIC)
        return engine->settings->threshold;
    return BASE_THRESHOLD + THRESHOLD_PER_VARIABLE * era_variable_count(state);
}

/* The paper's widening. True if it changed the loop's state. */
static bool widen(era_engine *engine, uint32_t head, era_path *back)
{
    era_loop *loop = &engine->loops[head];
    era_count_trip(engine, back->state, engine->hints.blocks[head].trips, false);
    if (era_is_unreachable(back->state))
        return false;
    bool weakened = has_lemmas(engine, head) && era_test_lemmas(engine, head, back->state, false);
    era_path *known = absorbing_path(engine, loop, back, false);
    if (!known || !era_size(known->state))
        return !known || weakened;
    bool gentle = loop->rounds < (engine->context->thrifty ? THRIFTY_GENTLE_ROUNDS : GENTLE_ROUNDS);
    /* Most heads are stable before any grammar could have grown. */
    weakened |= !gentle && era_limit_cycles(known->state, back->state,
                                            threshold_for(engine, loop, known->state));
    era_join_plan plan = {head, gentle ? ERA_WIDEN : ERA_WIDEN_HARD,
                          gentle && !has_lemmas(engine, head)};
    return era_intersect_paths(engine, known, back, plan) || weakened;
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
    if (changed && (++loop->rounds > MAX_ROUNDS || engine->thoroughness != ERA_THOROUGH)) {
        era_release_paths(loop->paths);
        loop->paths = era_new_path(era_nothing_known(engine->context));
    }
    return !changed;
}
