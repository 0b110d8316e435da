#include "passes/flow.h"

#include "domain/alloc.h"

#include <stdlib.h>

#define APPEND(array, element)                                                                 \
    ((array).at = era_grow((array).at, &(array).capacity, (array).count + 1, sizeof(element)), \
     (array).at[(array).count] = (element), (array).count++)

era_variable era_add_variable(era_flow *flow, era_variable_info variable)
{
    return APPEND(flow->variables, variable);
}

uint32_t era_add_block(era_flow *flow, era_block block)
{
    return APPEND(flow->blocks, block);
}

uint32_t era_add_edge(era_flow *flow, era_edge edge)
{
    return APPEND(flow->edges, edge);
}

uint32_t era_add_statement(era_flow *flow, era_statement statement)
{
    return APPEND(flow->statements, statement);
}

uint32_t era_add_phi(era_flow *flow, era_phi phi)
{
    return APPEND(flow->phis, phi);
}

uint32_t era_add_move(era_flow *flow, era_operand operand)
{
    return APPEND(flow->moves, operand);
}

uint32_t era_add_case(era_flow *flow, era_switch_case label)
{
    return APPEND(flow->cases, label);
}

uint32_t era_add_access_symbol(era_flow *flow, uint32_t size)
{
    return APPEND(flow->access_sizes, size);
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
    free(flow->access_sizes.at);
}
