/* Bourdoncle's weak topological order. In   0 (1 2 (3 4) 5) 6   each bracket is a component, a
 * set of blocks on a cycle, and its first block is the head. Every edge goes forward or to the
 * head of a component that it is in. An irreducible loop is a component with side entrances. */
#ifndef ERA_WTO_H
#define ERA_WTO_H

#include "passes/graph/flow.h"

#define ERA_NO_BLOCK UINT32_MAX

enum { ERA_MAX_LOOP_DEPTH = 256 };

typedef struct era_place {
    uint32_t position; /* ERA_NO_BLOCK if no path from the entry leads here */
    uint32_t last;     /* for a head, the last position of its component */
    uint32_t loop;     /* the head of the innermost component round it, its own aside */
    era_span incoming; /* into era_order.incoming */
    bool is_head;
} era_place;

typedef struct era_order {
    uint32_t *blocks;   /* by position */
    era_place *places;  /* by block */
    uint32_t *incoming; /* edges, grouped by target */
    uint32_t count;
} era_order;

/* False if components nest deeper than ERA_MAX_LOOP_DEPTH. Release the order either way. */
bool era_compute_order(era_order *order, const era_flow *flow);
void era_release_order(era_order *order);

static inline bool era_loop_contains(const era_order *order, uint32_t head, uint32_t position)
{
    return order->places[head].position <= position && position <= order->places[head].last;
}

/* The innermost component that holds the block, its own included. */
static inline uint32_t era_innermost_loop(const era_order *order, uint32_t block)
{
    return order->places[block].is_head ? block : order->places[block].loop;
}

static inline bool era_is_back_edge(const era_order *order, const era_edge *edge)
{
    return order->places[edge->from].position != ERA_NO_BLOCK &&
           order->places[edge->to].position <= order->places[edge->from].position;
}

#endif
