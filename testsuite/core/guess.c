#include "testsuite/core/guess.h"

#include "passes/graph/wto.h"
#include "testsuite/core/harness.h"

typedef struct guesser {
    program *p;
    era_order order;
    uint32_t head;
} guesser;

static int slip(void)
{
    return one_in(4) ? (int)random_below(5) - 2 : 0;
}

static void add_term(const guesser *g, era_lemma *lemma, era_operand operand, int coefficient)
{
    if (!operand || !coefficient || !era_is_integer(operand_type(g->p, operand)))
        return;
    lemma->operands[lemma->count] = operand;
    lemma->coefficients[lemma->count++] = coefficient;
}

/* What one of the edges that go back to the head, or one of the others, assigns to the PHI. */
static era_operand incoming(const guesser *g, uint32_t phi, bool is_back)
{
    const era_flow *flow = &g->p->flow;
    ERA_FOR_SPAN(i, g->order.places[g->head].incoming) {
        const era_edge *edge = &flow->edges.at[g->order.incoming[i]];
        if (era_is_back_edge(&g->order, edge) == is_back)
            return flow->moves.at[edge->first_move + phi - flow->blocks.at[g->head].phis.first];
    }
    return flow->phis.at[phi].target;
}

/* Adds what the last sum of a trip adds. That is the step, unless the trip holds another. */
static void add_step(const guesser *g, era_lemma *lemma, era_operand next)
{
    const era_flow *flow = &g->p->flow;
    for (uint32_t i = 0; i < flow->statements.count; i++) {
        const era_statement *s = &flow->statements.at[i];
        if (s->kind == ERA_ASSIGN && s->target == next &&
            (s->op == ERA_ADD || s->op == ERA_SUBTRACT))
            add_term(g, lemma, s->args[1], s->op == ERA_ADD ? 1 : -1);
    }
}

static era_operand tested_operand(const guesser *g)
{
    const era_place *place = &g->order.places[g->head];
    uint32_t block = one_in(2) ? g->head : g->order.blocks[place->last];
    return g->p->flow.blocks.at[block].args[random_below(2)];
}

static era_lemma guess_about(const guesser *g, uint32_t phi)
{
    const era_flow *flow = &g->p->flow;
    era_variable variable = flow->phis.at[phi].target;
    era_operand start = incoming(g, phi, one_in(16));
    era_lemma lemma = {.constant = slip()};
    if (one_in(2) && era_is_integer(operand_type(g->p, variable))) {
        lemma.counter = variable;
        lemma.start = start;
        add_step(g, &lemma, incoming(g, phi, true));
    } else {
        int sign = one_in(2) ? 1 : -1;
        add_term(g, &lemma, variable, sign);
        add_term(g, &lemma, one_in(2) ? start : tested_operand(g), -sign);
        add_term(g, &lemma, flow->blocks.at[g->head].trips,
                 one_in(2) ? 0 : (int)random_below(7) - 3);
    }
    add_term(g, &lemma, one_in(8) ? 1 + random_below(flow->variables.count - 1) : 0, slip() + 1);
    return lemma;
}

static void guess_for_loop(const guesser *g, unsigned most)
{
    era_flow *flow = &g->p->flow;
    era_block *head = &flow->blocks.at[g->head];
    head->lemmas.first = flow->lemmas.count;
    for (; head->phis.count && head->lemmas.count < most; head->lemmas.count++)
        era_add_lemma(flow, guess_about(g, head->phis.first + random_below(head->phis.count)));
}

void guess_lemmas(program *p, unsigned most)
{
    guesser g = {.p = p};
    era_variable_info trips = {.type = era_integer_type(ERA_MAX_PRECISION, true)};
    EXPECT(era_compute_order(&g.order, &p->flow));
    for (uint32_t block = 0; block < p->flow.blocks.count; block++)
        if (g.order.places[block].is_head && !one_in(8))
            p->flow.blocks.at[block].trips = era_add_variable(&p->flow, trips);
    for (g.head = 0; g.head < p->flow.blocks.count; g.head++)
        if (p->flow.blocks.at[g.head].trips)
            guess_for_loop(&g, most);
    era_release_order(&g.order);
}
