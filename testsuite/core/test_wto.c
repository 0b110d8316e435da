/* The weak topological order. */
#include "domain/print/text.h"
#include "passes/graph/wto.h"
#include "testsuite/core/harness.h"

#include <string.h>

enum { MAX_BLOCKS = 12 };

static uint64_t side_entrances, nested_heads;

/* Appends a block with edges to these blocks. */
static void add_block(era_flow *flow, const uint32_t *targets, uint32_t count)
{
    uint32_t block = era_add_block(flow, (era_block){.edges = {flow->edges.count, count}});
    for (uint32_t i = 0; i < count; i++)
        era_add_edge(flow, (era_edge){.from = block, .to = targets[i]});
}

/* `successors` lists each block's as digits, and ends each list with a semicolon. */
static void expect_order(const char *successors, const char *expected)
{
    era_flow flow;
    era_flow_init(&flow);
    for (const char *digit = successors; *digit; digit++) {
        uint32_t targets[MAX_BLOCKS] = {0};
        uint32_t count = 0;
        for (; *digit != ';'; digit++)
            targets[count++] = *digit - '0';
        add_block(&flow, targets, count);
    }
    era_order order;
    era_text text = {0};
    EXPECT(era_compute_order(&order, &flow));
    for (uint32_t position = 0; position < order.count; position++) {
        uint32_t block = order.blocks[position];
        era_append(&text, position ? " " : "");
        era_append(&text, order.places[block].is_head ? "(" : "");
        era_append_unsigned(&text, block);
        for (uint32_t loop = era_innermost_loop(&order, block);
             loop != ERA_NO_BLOCK && order.places[loop].last == position;
             loop = order.places[loop].loop)
            era_append(&text, ")");
    }
    if (strcmp(era_string(&text), expected) != 0)
        fail("%s gives %s, not %s", successors, era_string(&text), expected);
    era_text_release(&text);
    era_release_order(&order);
    era_flow_release(&flow);
}

static void known_graphs(void)
{
    expect_order("1;27;3;46;5;46;27;;", "0 1 (2 3 (4 5) 6) 7"); /* Bourdoncle's figure 1 */
    expect_order("12;2;13;;", "0 (1 2) 3");                     /* irreducible */
    expect_order("01;1;", "(0) (1)");
    expect_order("2;12;;", "0 2"); /* no path leads to 1 */
}

/* The blocks that paths of one edge or more reach from `from`, staying within a set. */
static unsigned reached_from(const era_flow *flow, uint32_t from, unsigned within)
{
    unsigned reached = 0;
    for (uint32_t round = 0; round < flow->blocks.count; round++)
        for (const era_edge *e = flow->edges.at; e && e < flow->edges.at + flow->edges.count; e++)
            if (e->from == from || (reached >> e->from & 1))
                reached |= 1U << e->to & within;
    return reached;
}

static void check_place(const era_flow *flow, const era_order *order, uint32_t block)
{
    const era_place *place = &order->places[block];
    uint32_t innermost = ERA_NO_BLOCK;
    EXPECT(order->blocks[place->position] == block);
    for (uint32_t position = 0; position < place->position; position++) {
        uint32_t head = order->blocks[position];
        if (order->places[head].is_head && era_loop_contains(order, head, place->position))
            innermost = head;
    }
    EXPECT(place->loop == innermost);
    EXPECT(innermost == ERA_NO_BLOCK || place->last <= order->places[innermost].last);
    if (!place->is_head)
        return;
    nested_heads += innermost != ERA_NO_BLOCK;
    unsigned component = 0;
    for (uint32_t position = place->position; position <= place->last; position++)
        component |= 1U << order->blocks[position];
    for (unsigned rest = component; rest; rest &= rest - 1)
        EXPECT(reached_from(flow, __builtin_ctz(rest), component) == component);
}

static void check_edge(const era_order *order, const era_edge *edge)
{
    uint32_t from = order->places[edge->from].position;
    const era_place *to = &order->places[edge->to];
    if (from == ERA_NO_BLOCK)
        return;
    EXPECT(from < to->position || (to->is_head && era_loop_contains(order, edge->to, from)));
    side_entrances += to->loop != ERA_NO_BLOCK && !era_loop_contains(order, to->loop, from);
}

static void check_random_graph(void)
{
    era_flow flow;
    era_flow_init(&flow);
    for (uint32_t count = 1 + random_below(MAX_BLOCKS); flow.blocks.count < count;) {
        uint32_t targets[3] = {0};
        for (unsigned i = 0; i < COUNT_OF(targets); i++)
            targets[i] = random_below(count);
        add_block(&flow, targets, one_in(2) ? 2 : random_below(COUNT_OF(targets) + 1));
    }
    era_order order;
    unsigned reachable = 1 | reached_from(&flow, 0, UINT32_MAX);
    EXPECT(era_compute_order(&order, &flow));
    EXPECT(order.count == (uint32_t)__builtin_popcount(reachable));
    for (uint32_t block = 0; block < flow.blocks.count; block++)
        if (reachable >> block & 1)
            check_place(&flow, &order, block);
        else
            EXPECT(order.places[block].position == ERA_NO_BLOCK);
    for (uint32_t e = 0; e < flow.edges.count; e++)
        check_edge(&order, &flow.edges.at[e]);
    era_release_order(&order);
    era_flow_release(&flow);
}

static void random_graphs(void)
{
    for_each_seed(5000, check_random_graph);
    expect_frequent("side entrances", side_entrances, 100);
    expect_frequent("nested loops", nested_heads, 100);
}

/* A chain in which each block also leads back to the one before nests as deep as it is long. */
static bool orders_nest_of(uint32_t depth)
{
    era_flow flow;
    era_order order;
    era_flow_init(&flow);
    for (uint32_t block = 0; block <= depth; block++)
        add_block(&flow, (uint32_t[]){block ? block - 1 : 1, block + 1}, block < depth ? 2 : 1);
    bool ordered = era_compute_order(&order, &flow);
    era_release_order(&order);
    era_flow_release(&flow);
    return ordered;
}

static void limit_on_nesting(void)
{
    EXPECT(orders_nest_of(ERA_MAX_LOOP_DEPTH));
    EXPECT(!orders_nest_of(ERA_MAX_LOOP_DEPTH + 1));
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"weak topological order: known graphs", known_graphs},
        {"weak topological order: random graphs", random_graphs},
        {"weak topological order: the limit on nesting", limit_on_nesting},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
