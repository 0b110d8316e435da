/* What is worth tracking, and for how long. None of this affects soundness: the analysis is
 * correct whatever it forgets. Lifetimes are intervals of the weak topological order, which
 * overestimates them a little and costs one pass. */
#ifndef ERA_RELEVANCE_H
#define ERA_RELEVANCE_H

#include "passes/graph/wto.h"

typedef struct era_lifetime {
    uint32_t first, last; /* positions; empty if first > last */
} era_lifetime;

#define ERA_NO_STATEMENT UINT32_MAX

typedef struct era_usage {
    era_lifetime lifetime;
    uint32_t statement;  /* its one definition, or ERA_NO_STATEMENT */
    uint32_t phi_block;  /* the block whose PHI it is, or ERA_NO_BLOCK */
    uint32_t phi_index;  /* among that block's */
    uint8_t definitions; /* 0, 1, or 2 for more */
    bool needed;
} era_usage;

typedef struct era_relevance {
    era_usage *variables;
    uint32_t *last_access; /* by ERA_READ symbol: the last position that can ask about it */
    bool *idle;            /* by block: nothing of interest can follow */
} era_relevance;

/* Turns statements that can affect no finding into ERA_SKIP, and measures the rest. */
void era_find_relevance(era_relevance *relevance, era_flow *flow, const era_order *order);
void era_release_relevance(era_relevance *relevance);

static inline bool era_is_live(const era_relevance *relevance, era_variable variable,
                               uint32_t position)
{
    era_lifetime lifetime = relevance->variables[variable].lifetime;
    return lifetime.first <= position && position <= lifetime.last;
}

/* The PHI's operand on one incoming edge. */
static inline era_operand era_phi_operand(const era_flow *flow, uint32_t edge, uint32_t phi_index)
{
    return flow->moves.at[flow->edges.at[edge].first_move + phi_index];
}

/* Calls `visit` for each statement that is not ERA_SKIP, on edges too, last first. */
typedef void era_statement_visitor(void *closure, era_statement *statement, uint32_t block);
void era_visit_backward(era_flow *flow, const era_order *order, era_statement_visitor *visit,
                        void *closure);

#endif
