/* Starts from reverse postorder and regroups it, region by region, into strongly connected
 * components (Kosaraju's second pass). A component less its head is the next region. */
#include "passes/graph/wto.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

typedef struct region {
    era_span positions;
    uint32_t head, depth;
} region;

typedef struct builder {
    const era_flow *flow;
    era_order *order;
    uint32_t *stack, *component, *next_slot;
    region *regions;
    uint32_t region_count;
} builder;

static void list_incoming_edges(era_order *order, const era_flow *flow)
{
    for (uint32_t e = 0; e < flow->edges.count; e++)
        order->places[flow->edges.at[e].to].incoming.count++;
    uint32_t first = 0;
    for (uint32_t b = 0; b < flow->blocks.count; b++) {
        era_place *place = &order->places[b];
        uint32_t count = place->incoming.count;
        *place =
            (era_place){.position = ERA_NO_BLOCK, .loop = ERA_NO_BLOCK, .incoming = {first, 0}};
        first += count;
    }
    for (uint32_t e = 0; e < flow->edges.count; e++) {
        era_span *incoming = &order->places[flow->edges.at[e].to].incoming;
        order->incoming[incoming->first + incoming->count++] = e;
    }
}

static void number_in_reverse_postorder(builder *b)
{
    const era_flow *flow = b->flow;
    era_order *order = b->order;
    uint32_t *edges_taken = b->next_slot;
    uint32_t free_slot = flow->blocks.count;
    uint32_t height = 0;
    b->stack[height++] = 0;
    order->places[0].position = 0;
    while (height) {
        uint32_t block = b->stack[height - 1];
        era_span edges = flow->blocks.at[block].edges;
        if (edges_taken[block] == edges.count) {
            order->blocks[--free_slot] = b->stack[--height];
            continue;
        }
        uint32_t next = flow->edges.at[edges.first + edges_taken[block]++].to;
        if (order->places[next].position == ERA_NO_BLOCK) {
            order->places[next].position = 0;
            b->stack[height++] = next;
        }
    }
    order->count = flow->blocks.count - free_slot;
    memmove(order->blocks, order->blocks + free_slot, order->count * sizeof *order->blocks);
    for (uint32_t position = 0; position < order->count; position++)
        order->places[order->blocks[position]].position = position;
}

/* Claims for `root` the unclaimed blocks of the region that reach it. Returns how many. */
static uint32_t claim_component(builder *b, era_span positions, uint32_t root)
{
    era_order *order = b->order;
    uint32_t size = 0;
    uint32_t height = 0;
    b->component[root] = root;
    b->stack[height++] = root;
    for (; height; size++) {
        era_span incoming = order->places[b->stack[--height]].incoming;
        ERA_FOR_SPAN(i, incoming) {
            uint32_t from = b->flow->edges.at[order->incoming[i]].from;
            if (order->places[from].position - positions.first >= positions.count)
                continue;
            order->places[root].is_head |= from == root;
            if (b->component[from] == ERA_NO_BLOCK) {
                b->component[from] = root;
                b->stack[height++] = from;
            }
        }
    }
    return size;
}

static void split_region(builder *b, region r)
{
    era_order *order = b->order;
    ERA_FOR_SPAN(position, r.positions)
        b->component[order->blocks[position]] = ERA_NO_BLOCK;
    uint32_t slot = r.positions.first;
    ERA_FOR_SPAN(position, r.positions) {
        uint32_t root = order->blocks[position];
        era_place *place = &order->places[root];
        if (b->component[root] != ERA_NO_BLOCK)
            continue;
        uint32_t size = claim_component(b, r.positions, root);
        b->next_slot[root] = slot;
        place->loop = r.head;
        place->is_head |= size > 1;
        place->last = slot + size - 1;
        if (size > 1)
            b->regions[b->region_count++] = (region){{slot + 1, size - 1}, root, r.depth + 1};
        slot += size;
    }
    memcpy(b->stack, order->blocks + r.positions.first, r.positions.count * sizeof *b->stack);
    for (uint32_t i = 0; i < r.positions.count; i++) {
        uint32_t block = b->stack[i];
        uint32_t position = b->next_slot[b->component[block]]++;
        order->blocks[position] = block;
        order->places[block].position = position;
    }
}

bool era_compute_order(era_order *order, const era_flow *flow)
{
    size_t count = flow->blocks.count;
    order->blocks = era_allocate(count * sizeof *order->blocks);
    order->places = era_allocate_zeroed(count, sizeof *order->places);
    order->incoming = era_allocate(flow->edges.count * sizeof *order->incoming);
    uint32_t *scratch = era_allocate_zeroed(3 * count, sizeof *scratch);
    builder b = {flow,
                 order,
                 scratch,
                 scratch + count,
                 scratch + 2 * count,
                 era_allocate(count * sizeof(region)),
                 0};
    list_incoming_edges(order, flow);
    number_in_reverse_postorder(&b);

    b.regions[b.region_count++] = (region){{0, order->count}, ERA_NO_BLOCK, 0};
    while (b.region_count && b.regions[b.region_count - 1].depth <= ERA_MAX_LOOP_DEPTH)
        split_region(&b, b.regions[--b.region_count]);
    free(b.regions);
    free(scratch);
    return b.region_count == 0;
}

void era_release_order(era_order *order)
{
    free(order->blocks);
    free(order->places);
    free(order->incoming);
}
