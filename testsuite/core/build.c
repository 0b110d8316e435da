#include "testsuite/core/build.h"

static era_aliasing always_alias(void *host, const era_statement *writer, const era_access *access)
{
    (void)host, (void)writer, (void)access;
    return ERA_MAY_ALIAS;
}

static uint32_t add_block(program *p)
{
    const era_flow *flow = &p->flow;
    return era_add_block(&p->flow, (era_block){.statements = {flow->statements.count, 0},
                                               .edges = {flow->edges.count, 0},
                                               .cases = {flow->cases.count, 0}});
}

void begin_program(program *p, era_level level)
{
    era_context_init(&p->context, level);
    era_flow_init(&p->flow);
    p->flow.may_alias = always_alias;
    p->sources = 0;
    add_block(p);
}

void release_program(program *p)
{
    era_flow_release(&p->flow);
    era_context_release(&p->context);
}

era_variable new_variable(program *p, era_type type)
{
    return era_add_variable(&p->flow, (era_variable_info){.type = type, .reusable = true});
}

era_operand integer(program *p, era_type type, era_int number)
{
    return constant_operand(&p->context, make_value(type, (era_uint)number));
}

era_type operand_type(const program *p, era_operand operand)
{
    return era_is_constant_operand(operand) ? operand_value(&p->context, NULL, operand).type
                                            : p->flow.variables.at[operand].type;
}

uint32_t current_block(const program *p)
{
    return p->flow.blocks.count - 1;
}

/* Once the block has an edge, statements go on its latest edge. */
uint32_t emit(program *p, era_statement statement)
{
    era_block *block = &p->flow.blocks.at[current_block(p)];
    era_span *span = block->edges.count ? &p->flow.edges.at[p->flow.edges.count - 1].statements
                                        : &block->statements;
    bool reports = statement.kind != ERA_ASSUME && statement.kind != ERA_DEFINED;
    statement.source = reports ? ++p->sources : 0;
    if (statement.target)
        statement.type = operand_type(p, statement.target);
    era_add_statement(&p->flow, statement);
    span->count++;
    return statement.source;
}

uint32_t emit_copy(program *p, era_variable target, era_operand operand)
{
    return emit(p, (era_statement){.kind = ERA_COPY, .target = target, .args = {operand}});
}

uint32_t emit_assign(program *p, era_variable target, era_operator op, uint32_t symbol,
                     era_operand a, era_operand b)
{
    return emit(p, (era_statement){ERA_ASSIGN, op, .symbol = symbol, target, {a, b}});
}

uint32_t emit_check(program *p, era_operand a, era_operator op, era_operand b)
{
    return emit(p, (era_statement){ERA_CHECK, op, .args = {a, b}});
}

uint32_t add_exit_edge(program *p, era_edge_kind kind)
{
    p->flow.blocks.at[current_block(p)].edges.count++;
    return era_add_edge(&p->flow, (era_edge){.from = current_block(p),
                                             .statements = {p->flow.statements.count, 0},
                                             .cases = {p->flow.cases.count, 0},
                                             .kind = kind});
}

uint32_t end_with_test(program *p, era_operand a, era_operator op, era_operand b)
{
    era_block *block = &p->flow.blocks.at[current_block(p)];
    block->exit = ERA_EXIT_TEST;
    block->op = op;
    block->args[0] = a;
    block->args[1] = b;
    block->source = ++p->sources;
    uint32_t on_true = add_exit_edge(p, ERA_EDGE_TRUE);
    add_exit_edge(p, ERA_EDGE_FALSE);
    return on_true;
}

void tie(program *p, uint32_t edge, uint32_t block)
{
    p->flow.edges.at[edge].to = block;
}

uint32_t open_block(program *p, uint32_t edge)
{
    tie(p, edge, add_block(p));
    return current_block(p);
}

uint32_t fall_through(program *p)
{
    return open_block(p, add_exit_edge(p, ERA_EDGE_ALWAYS));
}
