#include "passes/guess/relevance.h"

#include "domain/alloc.h"

#include <stdlib.h>

typedef struct survey {
    era_relevance *relevance;
    era_flow *flow;
    const era_order *order;
    uint8_t *access_counts; /* by symbol, up to 2 */
    era_variable *pending;
    uint32_t pending_count;
    uint32_t last_sharing;
    bool shares_memory; /* with a callee, which may read what this function reads but once */
} survey;

static void visit_span_backward(era_flow *flow, era_span span, uint32_t block,
                                era_statement_visitor *visit, void *closure)
{
    for (uint32_t i = span.first + span.count; i-- > span.first;)
        if (flow->statements.at[i].kind != ERA_SKIP)
            visit(closure, &flow->statements.at[i], block);
}

void era_visit_backward(era_flow *flow, const era_order *order, era_statement_visitor *visit,
                        void *closure)
{
    for (uint32_t position = order->count; position-- > 0;) {
        uint32_t block = order->blocks[position];
        ERA_FOR_SPAN(edge, flow->blocks.at[block].edges)
            visit_span_backward(flow, flow->edges.at[edge].statements, block, visit, closure);
        visit_span_backward(flow, flow->blocks.at[block].statements, block, visit, closure);
    }
}

static bool is_access(const era_statement *statement)
{
    return statement->kind == ERA_LOAD || statement->kind == ERA_STORE;
}

static void note_definition(const survey *s, era_variable variable, uint32_t block)
{
    era_usage *usage = &s->relevance->variables[variable];
    usage->definitions += usage->definitions < 2;
    usage->lifetime.first = usage->definitions == 1 ? s->order->places[block].position : 0;
}

static void count_statement(void *closure, era_statement *statement, uint32_t block)
{
    survey *s = closure;
    if (statement->target) {
        note_definition(s, statement->target, block);
        s->relevance->variables[statement->target].statement =
            (uint32_t)(statement - s->flow->statements.at);
    }
    if (is_access(statement))
        s->access_counts[statement->symbol] += s->access_counts[statement->symbol] < 2;
    s->shares_memory |= statement->flags & ERA_WITH_MEMORY;
    const era_summary *known =
        statement->kind == ERA_RECALL ? &s->flow->summaries.at[statement->origin] : NULL;
    for (unsigned i = 0; known && i < known->term_count; i++)
        if (known->terms[i].term.op == ERA_READ)
            s->access_counts[known->terms[i].term.symbol] = 2;
}

static void count_definitions(survey *s)
{
    for (era_variable v = 0; v < s->flow->variables.count; v++)
        s->relevance->variables[v] =
            (era_usage){.statement = ERA_NO_STATEMENT, .phi_block = ERA_NO_BLOCK};
    for (uint32_t position = 0; position < s->order->count; position++) {
        uint32_t block = s->order->blocks[position];
        era_span phis = s->flow->blocks.at[block].phis;
        ERA_FOR_SPAN(i, phis) {
            era_variable target = s->flow->phis.at[i].target;
            note_definition(s, target, block);
            s->relevance->variables[target].phi_block = block;
            s->relevance->variables[target].phi_index = i - phis.first;
        }
    }
    era_visit_backward(s->flow, s->order, count_statement, s);
}

static void need(survey *s, era_operand operand)
{
    if (era_is_variable_operand(operand) && !s->relevance->variables[operand].needed) {
        s->relevance->variables[operand].needed = true;
        s->pending[s->pending_count++] = operand;
    }
}

static void need_arguments(survey *s, const era_statement *statement)
{
    need(s, statement->args[0]);
    need(s, statement->args[1]);
}

/* An access with no other of its kind meets no fact, and leaves none that anything could use. */
static void demote_lone_access(const survey *s, era_statement *statement)
{
    bool is_kept = s->shares_memory || (statement->kind == ERA_STORE && s->flow->separates_stores);
    if (is_access(statement) && s->access_counts[statement->symbol] < 2 && !is_kept) {
        statement->kind = statement->kind == ERA_LOAD ? ERA_HAVOC : ERA_CLOBBER;
        statement->args[0] = statement->args[1] = 0;
    }
}

static void need_if_root(void *closure, era_statement *statement, uint32_t block)
{
    survey *s = closure;
    (void)block;
    demote_lone_access(s, statement);
    ERA_FOR_SPAN(port, era_ports_of(s->flow, statement))
        need(s, port);
    bool may_yield_finding =
        statement->source && statement->kind != ERA_HAVOC && statement->kind != ERA_COPY;
    if (statement->kind == ERA_STORE || statement->kind == ERA_CLOBBER ||
        statement->kind == ERA_CHECK || may_yield_finding || (statement->flags & ERA_IS_WANTED) ||
        s->relevance->variables[statement->target].definitions > 1) {
        need(s, statement->target);
        need_arguments(s, statement);
    }
}

/* The end of the outermost loop that holds the block but not the position `born`. */
static uint32_t last_repeat(const era_order *order, uint32_t block, uint32_t born)
{
    uint32_t last = order->places[block].position;
    for (uint32_t loop = era_innermost_loop(order, block);
         loop != ERA_NO_BLOCK && !era_loop_contains(order, loop, born);
         loop = order->places[loop].loop)
        last = order->places[loop].last;
    return last;
}

static void note_use(const survey *s, era_operand operand, uint32_t block)
{
    if (!era_is_variable_operand(operand))
        return;
    era_usage *usage = &s->relevance->variables[operand];
    uint32_t last = last_repeat(s->order, block,
                                usage->definitions == 1 ? usage->lifetime.first : ERA_NO_BLOCK);
    if (last > usage->lifetime.last)
        usage->lifetime.last = last;
}

static void need_throughout(survey *s, era_operand operand, uint32_t head)
{
    need(s, operand);
    note_use(s, operand, head);
    note_use(s, operand, s->order->blocks[s->order->places[head].last]);
}

static void need_for_lemmas(survey *s, uint32_t head)
{
    const era_block *block = &s->flow->blocks.at[head];
    const era_place *place = &s->order->places[head];
    if (!block->trips || !place->is_head)
        return;
    ERA_FOR_SPAN(i, block->lemmas) {
        const era_lemma *lemma = &s->flow->lemmas.at[i];
        need_throughout(s, lemma->counter, head);
        need_throughout(s, lemma->start, head);
        for (uint32_t term = 0; term < lemma->count; term++)
            need_throughout(s, lemma->operands[term], head);
    }
    s->relevance->variables[block->trips].lifetime = (era_lifetime){place->position, place->last};
}

static void find_needed_variables(survey *s)
{
    const era_flow *flow = s->flow;
    era_visit_backward(s->flow, s->order, need_if_root, s);
    for (uint32_t position = 0; position < s->order->count; position++) {
        const era_block *block = &flow->blocks.at[s->order->blocks[position]];
        need(s, block->args[0]);
        need(s, block->args[1]);
        ERA_FOR_SPAN(i, block->phis)
            if (flow->phis.at[i].source ||
                s->relevance->variables[flow->phis.at[i].target].definitions > 1)
                need(s, flow->phis.at[i].target);
    }
    for (uint32_t position = 0; position < s->order->count; position++)
        need_for_lemmas(s, s->order->blocks[position]);
    for (era_variable v = 1; v < flow->variables.count; v++)
        if (flow->variables.at[v].lasting) {
            need(s, v);
            s->relevance->variables[v].lifetime.last = s->order->count - 1;
        }
    while (s->pending_count) {
        const era_usage *usage = &s->relevance->variables[s->pending[--s->pending_count]];
        if (usage->statement != ERA_NO_STATEMENT)
            need_arguments(s, &flow->statements.at[usage->statement]);
        if (usage->phi_block != ERA_NO_BLOCK)
            ERA_FOR_SPAN(i, s->order->places[usage->phi_block].incoming)
                need(s, era_phi_operand(flow, s->order->incoming[i], usage->phi_index));
    }
}

static bool is_unneeded(const survey *s, era_operand operand)
{
    return era_is_variable_operand(operand) && !s->relevance->variables[operand].needed;
}

static void measure_statement(void *closure, era_statement *statement, uint32_t block)
{
    survey *s = closure;
    if (is_unneeded(s, statement->target) || is_unneeded(s, statement->args[0]) ||
        is_unneeded(s, statement->args[1])) {
        statement->kind = ERA_SKIP;
        return;
    }
    note_use(s, statement->args[0], block);
    note_use(s, statement->args[1], block);
    ERA_FOR_SPAN(port, era_ports_of(s->flow, statement))
        note_use(s, port, block);
    if (statement->flags & ERA_WITH_MEMORY)
        s->last_sharing =
            (uint32_t)era_max(s->last_sharing, last_repeat(s->order, block, ERA_NO_BLOCK));
    if (is_access(statement)) {
        uint32_t *last = &s->relevance->last_access[statement->symbol];
        *last = (uint32_t)era_max(*last, last_repeat(s->order, block, ERA_NO_BLOCK));
    }
    if (statement->kind == ERA_CHECK ||
        (statement->source && statement->kind != ERA_CLOBBER && statement->kind != ERA_HAVOC))
        s->relevance->idle[block] = false;
}

static void measure_block(const survey *s, uint32_t b)
{
    const era_flow *flow = s->flow;
    const era_block *block = &flow->blocks.at[b];
    bool *idle = s->relevance->idle;
    note_use(s, block->args[0], b);
    note_use(s, block->args[1], b);
    idle[b] &= block->exit == ERA_EXIT_JUMP && !s->order->places[b].is_head;
    ERA_FOR_SPAN(i, block->phis)
        idle[b] &= !flow->phis.at[i].source;
    ERA_FOR_SPAN(e, block->edges) {
        const era_edge *edge = &flow->edges.at[e];
        era_span phis = flow->blocks.at[edge->to].phis;
        idle[b] &= idle[edge->to] && !era_is_back_edge(s->order, edge);
        for (uint32_t i = 0; i < phis.count; i++)
            if (!is_unneeded(s, flow->phis.at[phis.first + i].target))
                note_use(s, era_phi_operand(flow, e, i), b);
    }
}

void era_find_relevance(era_relevance *relevance, era_flow *flow, const era_order *order)
{
    relevance->variables = era_allocate(flow->variables.count * sizeof *relevance->variables);
    relevance->last_access =
        era_allocate_zeroed(flow->access_sizes.count, sizeof *relevance->last_access);
    relevance->idle = era_allocate(flow->blocks.count * sizeof *relevance->idle);
    for (uint32_t b = 0; b < flow->blocks.count; b++)
        relevance->idle[b] = true;
    survey s = {relevance,
                flow,
                order,
                era_allocate_zeroed(flow->access_sizes.count, 1),
                era_allocate(flow->variables.count * sizeof(era_variable)),
                0,
                0,
                false};

    count_definitions(&s);
    find_needed_variables(&s);
    era_visit_backward(flow, order, measure_statement, &s);
    for (uint32_t position = order->count; position-- > 0;)
        measure_block(&s, order->blocks[position]);
    for (uint32_t symbol = 0; symbol < flow->access_sizes.count; symbol++)
        relevance->last_access[symbol] =
            (uint32_t)era_max(relevance->last_access[symbol], s.last_sharing);
    free(s.access_counts);
    free(s.pending);
}

void era_release_relevance(era_relevance *relevance)
{
    free(relevance->variables);
    free(relevance->last_access);
    free(relevance->idle);
}
