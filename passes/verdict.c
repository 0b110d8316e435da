/* Verdicts: each visit to a block overwrites them, so at the fixpoint they need no further pass. */
#include "passes/engine.h"

#include "domain/alloc.h"

/* Between the reasons of two paths. */
#define OTHER_PATH ", or "

static void forget(const era_engine *engine, era_verdict *verdicts, era_span span)
{
    ERA_FOR_SPAN(i, span) {
        verdicts[i].status = ERA_UNVISITED;
        if (engine->settings->names)
            era_text_release(&verdicts[i].reason);
    }
}

void era_forget_verdicts(era_engine *engine, uint32_t b)
{
    const era_block *block = &engine->flow->blocks.at[b];
    forget(engine, engine->phi_verdicts, block->phis);
    forget(engine, engine->statement_verdicts, block->statements);
    forget(engine, engine->case_verdicts, block->cases);
    forget(engine, engine->exit_verdicts, (era_span){b, 1});
    ERA_FOR_SPAN(edge, block->edges)
        forget(engine, engine->statement_verdicts, engine->flow->edges.at[edge].statements);
}

void era_conclude_nothing(era_verdict *verdict)
{
    if (verdict->status == ERA_HOLDS)
        era_text_release(&verdict->reason);
    verdict->status = ERA_NOTHING;
}

era_text *era_conclude(const era_engine *engine, era_verdict *verdict, era_operand value)
{
    if (verdict->status == ERA_NOTHING ||
        (verdict->status == ERA_HOLDS && verdict->value != value)) {
        era_conclude_nothing(verdict);
        return NULL;
    }
    if (verdict->status == ERA_HOLDS && engine->settings->names)
        era_append(&verdict->reason, OTHER_PATH);
    verdict->status = ERA_HOLDS;
    verdict->value = value;
    return engine->settings->names ? &verdict->reason : NULL;
}

void era_judge_relation(const era_engine *engine, era_verdict *verdict, const era_state *state,
                        era_operator op, const era_operand *operands, era_truth truth)
{
    const era_settings *settings = engine->settings;
    if (truth != ERA_UNKNOWN) {
        era_text *reason = era_conclude(engine, verdict, truth);
        if (reason)
            era_give_proof(engine, reason, state, op, operands);
        return;
    }
    era_conclude_nothing(verdict);
    if (settings->report_open && !verdict->reason.length)
        era_give_knowledge(engine, &verdict->reason, state, operands, false);
}

static era_finding *add_finding(era_findings *findings, era_finding_kind kind, uint32_t source,
                                era_text *reason)
{
    findings->at =
        era_grow(findings->at, &findings->capacity, findings->count + 1, sizeof *findings->at);
    findings->at[findings->count] = (era_finding){.kind = kind, .source = source};
    if (reason->length)
        era_append_distinct(&findings->at[findings->count].reason, reason->characters, OTHER_PATH);
    era_text_release(reason);
    return &findings->at[findings->count++];
}

static void collect_value(era_findings *findings, era_verdict *verdict, uint32_t source)
{
    if (verdict->status != ERA_HOLDS || !source)
        return;
    if (era_is_constant_operand(verdict->value))
        add_finding(findings, ERA_FOUND_CONSTANT, source, &verdict->reason)->constant =
            verdict->value & ~ERA_CONSTANT_TAG;
    else
        add_finding(findings, ERA_FOUND_EQUAL_VALUE, source, &verdict->reason)->replacement =
            verdict->value;
}

static void collect(const era_engine *engine, era_findings *findings, era_finding_kind kind,
                    era_verdict *verdict, uint32_t source)
{
    bool may_stay_open = kind == ERA_FOUND_BRANCH || kind == ERA_FOUND_CHECK;
    if (source && verdict->status == ERA_HOLDS)
        add_finding(findings, kind, source, &verdict->reason)->outcome = verdict->value == ERA_TRUE;
    else if (source && verdict->status == ERA_NOTHING && may_stay_open &&
             engine->settings->report_open)
        add_finding(findings, ERA_FOUND_OPEN, source, &verdict->reason);
}

static void collect_summaries(era_findings *findings, const era_statement *statement,
                              era_path *paths)
{
    for (; paths; paths = paths->next) {
        era_summary *summary = era_allocate(sizeof *summary);
        era_summarize(paths->state, statement->symbol, statement->origin,
                      statement->flags & ERA_WITH_MEMORY, summary);
        add_finding(findings, ERA_FOUND_SUMMARY, statement->source, &(era_text){0})->summary =
            summary;
    }
}

static void collect_statements(const era_engine *engine, era_findings *findings,
                               era_span statements)
{
    ERA_FOR_SPAN(i, statements) {
        const era_statement *statement = &engine->flow->statements.at[i];
        era_verdict *verdict = &engine->statement_verdicts[i];
        if (statement->kind == ERA_SUMMARIZE && verdict->status != ERA_UNVISITED)
            collect_summaries(findings, statement, engine->snapshots[i]);
        else if (statement->kind == ERA_STORE || statement->kind == ERA_CHECK)
            collect(engine, findings,
                    statement->kind == ERA_STORE ? ERA_FOUND_STORE : ERA_FOUND_CHECK, verdict,
                    statement->source);
        else if (statement->kind == ERA_HAZARD)
            collect(engine, findings, ERA_FOUND_HAZARD, verdict, statement->source);
        else
            collect_value(findings, verdict, statement->source);
    }
}

static void collect_block(era_engine *engine, era_findings *findings, uint32_t b)
{
    const era_flow *flow = engine->flow;
    const era_block *block = &flow->blocks.at[b];
    if (engine->invariants[b].length)
        add_finding(findings, ERA_FOUND_INVARIANT, b, &engine->invariants[b]);
    ERA_FOR_SPAN(i, block->phis)
        collect_value(findings, &engine->phi_verdicts[i], flow->phis.at[i].source);
    collect_statements(engine, findings, block->statements);
    ERA_FOR_SPAN(edge, block->edges)
        collect_statements(engine, findings, flow->edges.at[edge].statements);
    ERA_FOR_SPAN(i, block->cases)
        collect(engine, findings, ERA_FOUND_CASE, &engine->case_verdicts[i],
                flow->cases.at[i].source);
    collect(engine, findings, block->exit == ERA_EXIT_TEST ? ERA_FOUND_BRANCH : ERA_FOUND_DEFAULT,
            &engine->exit_verdicts[b], block->source);
}

/* Idle blocks get no state, so their edges are marked here. */
static bool is_reached(era_engine *engine, uint32_t block)
{
    bool reached = block == 0;
    ERA_FOR_SPAN(i, engine->order.places[block].incoming)
        reached |= engine->edge_taken[engine->order.incoming[i]];
    if (reached && engine->relevance.idle[block])
        ERA_FOR_SPAN(edge, engine->flow->blocks.at[block].edges)
            engine->edge_taken[edge] = true;
    return reached;
}

era_findings era_collect_findings(era_engine *engine, uint32_t final_position)
{
    era_findings findings = {.thoroughness = engine->thoroughness,
                             .has_state_machine = engine->hints.has_state_machine};
    for (uint32_t position = 0; position < final_position; position++) {
        uint32_t block = engine->order.blocks[position];
        if (is_reached(engine, block))
            collect_block(engine, &findings, block);
        else
            add_finding(&findings, ERA_FOUND_UNREACHABLE, block, &(era_text){0});
    }
    return findings;
}
