/* Aycock and Horspool's construction: a PHI for every variable in every block, and then away with
 * each that merges only one value. */
#include "testsuite/core/build.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

typedef struct converter {
    program *p;
    uint32_t originals;   /* the number of variables before */
    era_operand *arrives; /* by edge, then original: its value at the edge's end */
    era_operand *becomes; /* by variable: what replaces a PHI that was dropped */
} converter;

/* Block 0 starts with the original variables, as parameters. */
static era_variable entry_name(const converter *c, uint32_t block, era_variable original)
{
    return block * (c->originals - 1) + original;
}

static era_operand *arriving(const converter *c, uint32_t edge)
{
    return &c->arrives[(size_t)edge * c->originals];
}

static void rename_uses(era_operand *args, const era_operand *current)
{
    for (int i = 0; i < 2; i++)
        if (era_is_variable_operand(args[i]))
            args[i] = current[args[i]];
}

static void rename_statements(program *p, era_span span, era_operand *current)
{
    ERA_FOR_SPAN(i, span) {
        era_statement *statement = &p->flow.statements.at[i];
        era_variable original = statement->target;
        rename_uses(statement->args, current);
        if (statement->kind == ERA_COPY) {
            current[original] = statement->args[0];
            *statement = (era_statement){.kind = ERA_SKIP};
        } else if (original) {
            current[original] = statement->target = new_variable(p, statement->type);
        }
    }
}

static void rename_block(const converter *c, uint32_t b)
{
    era_flow *flow = &c->p->flow;
    era_operand *current = arriving(c, flow->edges.count);
    for (era_variable v = 1; v < c->originals; v++)
        current[v] = entry_name(c, b, v);
    rename_statements(c->p, flow->blocks.at[b].statements, current);
    rename_uses(flow->blocks.at[b].args, current);
    ERA_FOR_SPAN(e, flow->blocks.at[b].edges) {
        memcpy(arriving(c, e), current, c->originals * sizeof *current);
        rename_statements(c->p, flow->edges.at[e].statements, arriving(c, e));
    }
}

static era_operand resolve(const converter *c, era_operand operand)
{
    while (era_is_variable_operand(operand) && c->becomes[operand])
        operand = c->becomes[operand];
    return operand;
}

static bool drop_if_trivial(const converter *c, uint32_t block, era_variable original)
{
    const era_flow *flow = &c->p->flow;
    era_variable phi = entry_name(c, block, original);
    era_operand only = 0;
    if (c->becomes[phi])
        return false;
    for (uint32_t e = 0; e < flow->edges.count; e++) {
        era_operand operand =
            flow->edges.at[e].to == block ? resolve(c, arriving(c, e)[original]) : phi;
        if (operand != phi && only && operand != only)
            return false;
        only = operand == phi ? only : operand;
    }
    c->becomes[phi] = only;
    return only;
}

static void add_phis(const converter *c, uint32_t block)
{
    era_flow *flow = &c->p->flow;
    era_span phis = {flow->phis.count, 0};
    for (era_variable v = 1; v < c->originals; v++)
        if (!c->becomes[entry_name(c, block, v)])
            era_add_phi(flow, (era_phi){entry_name(c, block, v), ++c->p->sources});
    phis.count = flow->phis.count - phis.first;
    flow->blocks.at[block].phis = phis;
    for (uint32_t e = 0; e < flow->edges.count; e++) {
        if (flow->edges.at[e].to != block)
            continue;
        flow->edges.at[e].first_move = flow->moves.count;
        ERA_FOR_SPAN(i, phis) {
            era_variable original = flow->phis.at[i].target - entry_name(c, block, 0);
            era_add_move(flow, resolve(c, arriving(c, e)[original]));
        }
    }
}

static void resolve_uses(const converter *c, era_operand *args)
{
    for (int i = 0; i < 2; i++)
        args[i] = resolve(c, args[i]);
}

void convert_to_ssa(program *p)
{
    era_flow *flow = &p->flow;
    converter c = {p, flow->variables.count, NULL, NULL};
    c.arrives =
        era_allocate_zeroed((size_t)(flow->edges.count + 1) * c.originals, sizeof *c.arrives);
    for (uint32_t b = 1; b < flow->blocks.count; b++)
        for (era_variable v = 1; v < c.originals; v++)
            new_variable(p, operand_type(p, v));
    for (uint32_t b = 0; b < flow->blocks.count; b++)
        rename_block(&c, b);

    c.becomes = era_allocate_zeroed(flow->variables.count, sizeof *c.becomes);
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (uint32_t b = 1; b < flow->blocks.count; b++)
            for (era_variable v = 1; v < c.originals; v++)
                dropped |= drop_if_trivial(&c, b, v);
    }
    for (uint32_t b = 0; b < flow->blocks.count; b++) {
        if (b)
            add_phis(&c, b);
        resolve_uses(&c, flow->blocks.at[b].args);
    }
    for (uint32_t i = 0; i < flow->statements.count; i++)
        resolve_uses(&c, flow->statements.at[i].args);
    free(c.arrives);
    free(c.becomes);
}
