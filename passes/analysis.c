#include "passes/engine.h"

#include "domain/alloc.h"

#include <stdlib.h>

static era_verdict *new_verdicts(uint32_t count)
{
    return era_allocate_zeroed(count, sizeof(era_verdict));
}

static void release_verdicts(const era_engine *engine, era_verdict *verdicts, uint32_t count)
{
    for (uint32_t i = 0; i < count && engine->settings->names; i++)
        era_text_release(&verdicts[i].reason);
    free(verdicts);
}

static void start(era_engine *engine)
{
    era_flow *flow = engine->flow;
    era_find_relevance(&engine->relevance, flow, &engine->order);
    era_find_hints(&engine->hints, flow, &engine->order, &engine->relevance, engine->context);
    engine->edge_paths = era_allocate_zeroed(flow->edges.count, sizeof(era_path *));
    engine->edge_taken = era_allocate_zeroed(flow->edges.count, sizeof *engine->edge_taken);
    engine->loops = era_allocate_zeroed(flow->blocks.count, sizeof *engine->loops);
    engine->standings = era_allocate_zeroed(flow->lemmas.count, sizeof *engine->standings);
    engine->invariants = era_allocate_zeroed(flow->blocks.count, sizeof *engine->invariants);
    engine->statement_verdicts = new_verdicts(flow->statements.count);
    engine->phi_verdicts = new_verdicts(flow->phis.count);
    engine->exit_verdicts = new_verdicts(flow->blocks.count);
    engine->case_verdicts = new_verdicts(flow->cases.count);
}

static void finish(era_engine *engine)
{
    const era_flow *flow = engine->flow;
    for (uint32_t edge = 0; edge < flow->edges.count; edge++)
        era_release_paths(engine->edge_paths[edge]);
    for (uint32_t block = 0; block < flow->blocks.count; block++) {
        era_release_paths(engine->loops[block].paths);
        era_text_release(&engine->invariants[block]);
    }
    release_verdicts(engine, engine->statement_verdicts, flow->statements.count);
    release_verdicts(engine, engine->phi_verdicts, flow->phis.count);
    release_verdicts(engine, engine->exit_verdicts, flow->blocks.count);
    release_verdicts(engine, engine->case_verdicts, flow->cases.count);
    for (uint32_t i = 0; i < flow->statements.count && engine->snapshots; i++)
        era_release_paths(engine->snapshots[i]);
    free(engine->snapshots);
    free(engine->edge_paths);
    free(engine->edge_taken);
    free(engine->loops);
    free(engine->standings);
    free(engine->invariants);
    era_release_hints(&engine->hints);
    era_release_relevance(&engine->relevance);
}

era_findings era_analyze(era_context *context, era_flow *flow, const era_settings *settings)
{
    era_engine engine = {.context = context, .flow = flow, .settings = settings};
    era_findings findings = {.thoroughness = ERA_STOPPED};
    if (era_compute_order(&engine.order, flow)) {
        start(&engine);
        uint32_t final_position = era_iterate(&engine);
        if (flow->has_indefinite && engine.thoroughness != ERA_STOPPED)
            era_judge_first_uses(&engine);
        findings = era_collect_findings(&engine, final_position);
        finish(&engine);
    }
    era_release_order(&engine.order);
    return findings;
}

void era_release_findings(era_findings *findings)
{
    for (uint32_t i = 0; i < findings->count; i++) {
        era_text_release(&findings->at[i].reason);
        free(findings->at[i].summary);
    }
    free(findings->at);
}
