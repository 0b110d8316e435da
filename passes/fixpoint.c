/* Chaotic iteration with Bourdoncle's recursive strategy: each component is repeated until its
 * head is stable, inner ones first. The components open at the moment are the stack. */
#include "passes/engine.h"

/* The default budget of work, well above what real code needs. */
enum { BASE_BUDGET = 2000000, BUDGET_PER_ELEMENT = 2000 };

/* Guessing invariants is most of the cost, and pays mainly where there are checks to remove. Past
 * this much work, joins try only the likeliest guesses. */
enum {
    SMALL_FUNCTION = 100, /* statements */
    ALLOWANCE_IF_SMALL = 30000,
    ALLOWANCE_IF_CHECKED = 30000,
    ALLOWANCE_PER_STATEMENT = 10,
    ALLOWANCE_PER_CHECK = 6000
};

static void record_invariant(const era_engine *engine, uint32_t block,
                             const era_state *const *states, unsigned count)
{
    era_text *text = &engine->invariants[block];
    era_text_release(text);
    for (unsigned i = 0; i < count; i++) {
        era_append(text, i ? " | or: " : "");
        era_print_state(text, states[i], engine->settings->names);
    }
}

static void show_states(const era_engine *engine, uint32_t block, const era_path *paths)
{
    const era_settings *settings = engine->settings;
    const era_state *states[ERA_MAX_PATHS];
    unsigned count = 0;
    for (; paths; paths = paths->next)
        states[count++] = paths->state;
    if (settings->report_invariants)
        record_invariant(engine, block, states, count);
    if (settings->observe && !engine->relevance.idle[block])
        settings->observe(settings->host, block, states, count);
}

static void visit(era_engine *engine, uint32_t block)
{
    era_path *paths = engine->order.places[block].is_head ? era_start_trip(engine, block)
                                                          : era_join_incoming(engine, block);
    era_forget_verdicts(engine, block);
    ERA_FOR_SPAN(edge, engine->flow->blocks.at[block].edges) {
        era_release_paths(engine->edge_paths[edge]);
        engine->edge_paths[edge] = NULL;
        engine->edge_taken[edge] = false;
    }
    show_states(engine, block, paths);
    while (paths) {
        era_path *path = paths;
        paths = path->next;
        path->next = NULL;
        era_judge_phis(engine, block, path->state);
        era_run_statements(engine, path->state, engine->flow->blocks.at[block].statements);
        era_leave_block(engine, block, path);
    }
}

static void release_loop_states(era_engine *engine, uint32_t first, uint32_t last)
{
    for (uint32_t position = first; position <= last; position++) {
        era_loop *loop = &engine->loops[engine->order.blocks[position]];
        era_release_paths(loop->paths);
        loop->paths = NULL;
    }
}

/* Closes the components that end before `next`. Returns the position to go on from. */
static uint32_t close_components(era_engine *engine, uint32_t *open, uint32_t next)
{
    while (*open != ERA_NO_BLOCK && next > engine->order.places[*open].last) {
        const era_place *place = &engine->order.places[*open];
        engine->position = place->position;
        if (!era_close_loop(engine, *open)) {
            /* On a loop's first trip its counters are constants, and what the inner loops found
             * then does not mention them. */
            if (engine->loops[*open].rounds == 1 && !engine->context->thrifty)
                release_loop_states(engine, place->position + 1, place->last);
            return place->position;
        }
        if (place->loop == ERA_NO_BLOCK)
            release_loop_states(engine, place->position, place->last);
        *open = place->loop;
    }
    return next;
}

static uint64_t budget_of(const era_engine *engine)
{
    const era_flow *flow = engine->flow;
    if (engine->settings->budget != ERA_AUTOMATIC)
        return engine->settings->budget;
    return BASE_BUDGET +
           (uint64_t)BUDGET_PER_ELEMENT * (flow->statements.count + flow->edges.count);
}

static uint64_t allowance_of(const era_flow *flow)
{
    uint64_t checks = 0;
    for (uint32_t i = 0; i < flow->statements.count; i++)
        checks += flow->statements.at[i].kind == ERA_CHECK;
    for (uint32_t b = 0; b < flow->blocks.count; b++)
        checks += flow->blocks.at[b].is_check;
    return (flow->statements.count < SMALL_FUNCTION ? ALLOWANCE_IF_SMALL : 0) +
           (checks ? ALLOWANCE_IF_CHECKED : 0) +
           (uint64_t)ALLOWANCE_PER_STATEMENT * flow->statements.count +
           ALLOWANCE_PER_CHECK * checks;
}

uint32_t era_iterate(era_engine *engine)
{
    const era_order *order = &engine->order;
    uint64_t budget = budget_of(engine);
    uint64_t allowance = allowance_of(engine->flow);
    uint64_t work_before = engine->context->work;
    uint32_t open = ERA_NO_BLOCK;
    uint32_t final = 0;
    for (uint32_t position = 0; position < order->count;) {
        uint32_t block = order->blocks[position];
        uint64_t spent = engine->context->work - work_before;
        engine->thoroughness = spent > 2 * budget ? ERA_STOPPED
                               : spent > budget   ? ERA_HURRIED
                                                  : ERA_THOROUGH;
        if (engine->thoroughness == ERA_STOPPED)
            break;
        engine->context->thrifty = spent > allowance;
        engine->position = position;
        if (order->places[block].is_head && block != open) {
            era_enter_loop(engine, block);
            open = block;
        }
        visit(engine, block);
        engine->context->work++;
        position = close_components(engine, &open, position + 1);
        if (open == ERA_NO_BLOCK)
            final = position;
    }
    return final;
}
