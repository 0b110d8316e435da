/* Uses that read the indefinite value when control first gets to them, as z does in
 *
 *     int z;  while (more()) z = z + 1;
 *
 * The invariant cannot show this, as it covers the later trips too. So the PHIs are followed back
 * from the use, along the edges that a run can take before it has passed the use.
 */
#include "passes/engine.h"

#include "domain/alloc.h"

#include <stdlib.h>

/* Steps for all the searches in one function. Past that, no more uses are reported. */
enum { MAX_STEPS = 4000000 };

typedef struct search {
    const era_engine *engine;
    uint32_t round; /* a mark counts only if it equals this */
    uint32_t *block_marks, *variable_marks;
    uint32_t *pending;
    uint64_t steps;
} search;

/* Marks the blocks that a run can leave before it enters `use`. */
static void mark_blocks_before(search *s, uint32_t use)
{
    const era_flow *flow = s->engine->flow;
    uint32_t count = 0;
    s->block_marks[0] = s->round;
    s->pending[count++] = 0;
    while (count) {
        era_span edges = flow->blocks.at[s->pending[--count]].edges;
        s->steps += edges.count;
        ERA_FOR_SPAN(e, edges) {
            uint32_t next = flow->edges.at[e].to;
            if (!s->engine->edge_taken[e] || next == use || s->block_marks[next] == s->round)
                continue;
            s->block_marks[next] = s->round;
            s->pending[count++] = next;
        }
    }
}

/* Whether only the indefinite value flows into the use along edges from marked blocks. */
static bool has_no_other_source(search *s, const era_statement *use)
{
    const era_engine *engine = s->engine;
    uint32_t count = 0;
    bool is_found = false;
    s->variable_marks[use->args[0]] = s->round;
    s->pending[count++] = use->args[0];
    while (count) {
        era_variable variable = s->pending[--count];
        const era_usage *usage = &engine->relevance.variables[variable];
        is_found |= variable == use->args[1];
        if (variable == use->args[1])
            continue;
        if (usage->phi_block == ERA_NO_BLOCK)
            return false;
        ERA_FOR_SPAN(i, engine->order.places[usage->phi_block].incoming) {
            uint32_t e = engine->order.incoming[i];
            s->steps++;
            if (!engine->edge_taken[e] ||
                s->block_marks[engine->flow->edges.at[e].from] != s->round)
                continue;
            era_operand operand = era_phi_operand(engine->flow, e, usage->phi_index);
            if (!era_is_variable_operand(operand))
                return false;
            if (s->variable_marks[operand] != s->round)
                s->pending[count++] = operand;
            s->variable_marks[operand] = s->round;
        }
    }
    return is_found;
}

static void judge_use(void *closure, era_statement *use, uint32_t block)
{
    search *s = closure;
    era_verdict *verdict = era_verdict_of(s->engine, use);
    if (!(use->flags & ERA_IS_INDEFINITE) || verdict->status != ERA_NOTHING || s->steps > MAX_STEPS)
        return;
    s->round++;
    mark_blocks_before(s, block);
    if (has_no_other_source(s, use)) {
        verdict->status = ERA_HOLDS;
        verdict->value = ERA_FALSE;
    }
}

void era_judge_first_uses(const era_engine *engine)
{
    uint32_t blocks = engine->flow->blocks.count;
    uint32_t variables = engine->flow->variables.count;
    search s = {.engine = engine,
                .block_marks = era_allocate_zeroed(blocks, sizeof(uint32_t)),
                .variable_marks = era_allocate_zeroed(variables, sizeof(uint32_t)),
                .pending = era_allocate_zeroed((size_t)blocks + variables, sizeof(uint32_t))};
    era_visit_backward(engine->flow, &engine->order, judge_use, &s);
    free(s.block_marks);
    free(s.variable_marks);
    free(s.pending);
}
