#include "passes/graph/flow.h"

#include "domain/alloc.h"

#include <stdlib.h>

era_variable era_add_variable(era_flow *flow, era_variable_info variable)
{
    return ERA_APPEND(flow->variables, variable);
}

uint32_t era_add_block(era_flow *flow, era_block block)
{
    return ERA_APPEND(flow->blocks, block);
}

uint32_t era_add_edge(era_flow *flow, era_edge edge)
{
    return ERA_APPEND(flow->edges, edge);
}

uint32_t era_add_statement(era_flow *flow, era_statement statement)
{
    return ERA_APPEND(flow->statements, statement);
}

uint32_t era_add_phi(era_flow *flow, era_phi phi)
{
    return ERA_APPEND(flow->phis, phi);
}

uint32_t era_add_move(era_flow *flow, era_operand operand)
{
    return ERA_APPEND(flow->moves, operand);
}

uint32_t era_add_case(era_flow *flow, era_switch_case label)
{
    return ERA_APPEND(flow->cases, label);
}

uint32_t era_add_lemma(era_flow *flow, era_lemma lemma)
{
    return ERA_APPEND(flow->lemmas, lemma);
}

uint32_t era_add_summary(era_flow *flow, const era_summary *summary)
{
    return ERA_APPEND(flow->summaries, *summary);
}

era_span era_ports_of(const era_flow *flow, const era_statement *statement)
{
    if (statement->kind == ERA_RECALL)
        return (era_span){statement->symbol, flow->summaries.at[statement->origin].port_count};
    return (era_span){
        statement->symbol,
        statement->kind == ERA_SUMMARIZE || statement->kind == ERA_REENTER ? statement->origin : 0};
}

uint32_t era_add_access_symbol(era_flow *flow, uint32_t size)
{
    return ERA_APPEND(flow->access_sizes, size);
}

void era_flow_init(era_flow *flow)
{
    *flow = (era_flow){0};
    era_add_variable(flow, (era_variable_info){0});
}

void era_flow_release(era_flow *flow)
{
    free(flow->variables.at);
    free(flow->blocks.at);
    free(flow->edges.at);
    free(flow->statements.at);
    free(flow->phis.at);
    free(flow->moves.at);
    free(flow->cases.at);
    free(flow->lemmas.at);
    free(flow->summaries.at);
    free(flow->access_sizes.at);
}
