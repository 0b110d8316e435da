#include "passes/guess/hints.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

/* How many blocks ahead a decision may lie and still justify keeping paths apart. A flag, whose
 * values are constants, is the more likely to repay it. */
enum { MAX_SPLIT_DISTANCE = 24, MAX_FLAG_DISTANCE = 40 };

typedef struct finder {
    era_hints *hints;
    const era_flow *flow;
    const era_order *order;
    const era_relevance *relevance;
    uint32_t *parents; /* union-find over variables, then cells; 0 if in no web */
    era_variable *pending;
    uint32_t pending_count;
} finder;

static uint32_t root_of(const finder *f, uint32_t node)
{
    while (f->parents[node] != node)
        node = f->parents[node] = f->parents[f->parents[node]];
    return node;
}

static void enter_web(finder *f, uint32_t node)
{
    if (f->parents[node])
        return;
    f->parents[node] = node;
    if (node < f->flow->variables.count)
        f->pending[f->pending_count++] = node;
}

static void link(finder *f, uint32_t node, era_operand other)
{
    if (!era_is_variable_operand(other))
        return;
    enter_web(f, other);
    f->parents[root_of(f, other)] = root_of(f, node);
}

static void add_comparison(era_hints *hints, uint32_t web, uint32_t other)
{
    hints->comparisons.at = era_grow(hints->comparisons.at, &hints->comparisons.capacity,
                                     hints->comparisons.count + 1, sizeof(era_comparison));
    hints->comparisons.at[hints->comparisons.count++] = (era_comparison){web, other};
}

static void note_comparison(finder *f, const era_operand *operands)
{
    for (int i = 0; i < 2; i++)
        if (era_is_variable_operand(operands[i]) &&
            era_is_integer(f->flow->variables.at[operands[i]].type)) {
            enter_web(f, operands[i]);
            if (operands[!i])
                add_comparison(f->hints, operands[i], operands[!i]);
        }
}

static void extend_horizon(finder *f, era_operand operand, uint32_t horizon)
{
    if (era_is_variable_operand(operand) && f->hints->variables[operand].horizon < horizon)
        f->hints->variables[operand].horizon = horizon;
}

static void note_user(finder *f, era_operand operand, const era_statement *statement)
{
    era_hints *hints = f->hints;
    if (!era_is_variable_operand(operand))
        return;
    era_variable_hints *variable = &hints->variables[hints->variables[operand].family];
    hints->users.at =
        era_grow(hints->users.at, &hints->users.capacity, hints->users.count + 1, sizeof(era_user));
    hints->users.at[hints->users.count] =
        (era_user){(uint32_t)(statement - f->flow->statements.at), variable->first_user};
    variable->first_user = hints->users.count++;
    variable->leads_to_term = true;
}

/* Whether the operand is a PHI, or goes into one. */
static bool is_joined(const finder *f, era_operand operand)
{
    return era_is_variable_operand(operand) &&
           (f->hints->variables[operand].family != operand ||
            f->relevance->variables[operand].phi_block != ERA_NO_BLOCK);
}

static void survey_statement(void *closure, era_statement *statement, uint32_t block)
{
    finder *f = closure;
    const era_variable_hints *target = &f->hints->variables[statement->target];
    uint32_t horizon = target->horizon;
    bool assigns = statement->kind == ERA_ASSIGN || statement->kind == ERA_COPY;
    if (statement->kind == ERA_CHECK ||
        (assigns && era_operator_is(statement->op, ERA_COMPARES | ERA_TESTS_OVERFLOW)))
        note_comparison(f, statement->args);
    /* The distance between two values that a loop moves may well be constant. */
    if (assigns && statement->op == ERA_SUBTRACT && is_joined(f, statement->args[0]) &&
        is_joined(f, statement->args[1]))
        note_comparison(f, statement->args);
    /* A summary is worth most where it relates its ports. */
    for (uint32_t i = 0; statement->kind == ERA_SUMMARIZE && i < statement->origin; i++)
        for (uint32_t j = 0; j < i && (j == 0 || (statement->flags & ERA_WITH_MEMORY)); j++)
            if (f->flow->variables.at[statement->symbol + i].type ==
                f->flow->variables.at[statement->symbol + j].type)
                note_comparison(
                    f, (const era_operand[]){statement->symbol + i, statement->symbol + j});
    bool decides = statement->kind == ERA_CHECK || (statement->flags & ERA_IS_INDEFINITE);
    if (decides)
        horizon = f->order->places[block].position;
    for (int i = 0; i < 2; i++) {
        if (assigns || decides)
            extend_horizon(f, statement->args[i], horizon);
        if (statement->kind == ERA_LOAD ||
            (assigns &&
             (statement->op == ERA_APPLY || f->hints->variables[target->family].leads_to_term)))
            note_user(f, statement->args[i], statement);
    }
}

/* Runs before the statements are surveyed, so horizons start at the exits and PHIs. */
static void survey_exit(finder *f, uint32_t b)
{
    const era_block *block = &f->flow->blocks.at[b];
    if (block->exit == ERA_EXIT_JUMP)
        return;
    note_comparison(f, block->args);
    bool selects = block->exit == ERA_EXIT_SWITCH ||
                   (f->order->places[b].is_head && era_operator_is(block->op, ERA_COMMUTES) &&
                    era_is_constant_operand(block->args[1]));
    if (selects && era_is_variable_operand(block->args[0]))
        f->hints->variables[block->args[0]].selects = true;
    for (int i = 0; i < 2; i++)
        extend_horizon(f, block->args[i], f->order->places[b].position);
}

static bool passes_order_on(const era_statement *statement)
{
    return statement->kind == ERA_COPY ||
           (statement->kind == ERA_ASSIGN &&
            (statement->op == ERA_TUPLE ||
             (era_operator_is(statement->op, ERA_INTERPRETED) &&
              !era_operator_is(statement->op, ERA_COMPARES | ERA_TESTS_OVERFLOW))));
}

static void grow_webs(finder *f)
{
    while (f->pending_count) {
        era_variable variable = f->pending[--f->pending_count];
        const era_usage *usage = &f->relevance->variables[variable];
        if (usage->phi_block != ERA_NO_BLOCK)
            ERA_FOR_SPAN(i, f->order->places[usage->phi_block].incoming)
                link(f, variable,
                     era_phi_operand(f->flow, f->order->incoming[i], usage->phi_index));
        if (usage->statement == ERA_NO_STATEMENT)
            continue;
        const era_statement *definition = &f->flow->statements.at[usage->statement];
        if (definition->kind == ERA_LOAD)
            link(f, variable, f->flow->variables.count + definition->symbol);
        for (int i = 0; i < 2 && passes_order_on(definition); i++)
            link(f, variable, definition->args[i]);
    }
}

/* Uses the union-find before the webs do, and leaves it empty. */
static void find_families(finder *f)
{
    const era_flow *flow = f->flow;
    for (era_variable v = 1; v < flow->variables.count; v++)
        f->parents[v] = v;
    for (uint32_t e = 0; e < flow->edges.count; e++) {
        era_span phis = flow->blocks.at[flow->edges.at[e].to].phis;
        for (uint32_t i = 0; i < phis.count; i++)
            link(f, flow->phis.at[phis.first + i].target, era_phi_operand(flow, e, i));
    }
    for (era_variable v = 1; v < flow->variables.count; v++)
        f->hints->variables[v].family = root_of(f, v);
    memset(f->parents, 0, flow->variables.count * sizeof *f->parents);
}

static int compare_comparisons(const void *a, const void *b)
{
    const era_comparison *x = a;
    const era_comparison *y = b;
    if (x->web != y->web)
        return x->web < y->web ? -1 : 1;
    return (x->other > y->other) - (x->other < y->other);
}

static void name_webs(const finder *f)
{
    era_hints *hints = f->hints;
    uint32_t variable_count = f->flow->variables.count;
    for (era_variable v = 1; v < variable_count; v++)
        hints->variables[v].web = root_of(f, v);
    for (uint32_t symbol = 0; symbol < f->flow->access_sizes.count; symbol++)
        hints->cell_webs[symbol] = root_of(f, variable_count + symbol);

    era_comparison *all = hints->comparisons.at;
    if (!all)
        return;
    for (uint32_t i = 0; i < hints->comparisons.count; i++) {
        all[i].web = root_of(f, all[i].web);
        if (!era_is_constant_operand(all[i].other))
            all[i].other = root_of(f, all[i].other);
    }
    qsort(all, hints->comparisons.count, sizeof *all, compare_comparisons);
    uint32_t distinct = 1;
    for (uint32_t i = 1; i < hints->comparisons.count; i++)
        if (compare_comparisons(&all[i], &all[distinct - 1]))
            all[distinct++] = all[i];
    hints->comparisons.count = distinct;
}

/* How far the paths into a block should stay apart for the sake of one of its PHIs. */
static uint32_t phi_horizon(const finder *f, uint32_t block, era_variable phi)
{
    const era_place *place = &f->order->places[block];
    const era_variable_hints *hint = &f->hints->variables[phi];
    uint32_t horizon = hint->horizon;
    uint32_t distance = MAX_SPLIT_DISTANCE;
    if (hint->carrier && hint->web)
        horizon = (uint32_t)era_max(
            horizon, f->order->places[f->relevance->variables[hint->carrier].phi_block].last);
    ERA_FOR_SPAN(i, place->incoming)
        if (era_is_constant_operand(era_phi_operand(f->flow, f->order->incoming[i],
                                                    f->relevance->variables[phi].phi_index)))
            distance = MAX_FLAG_DISTANCE;
    return horizon >= place->position ? (uint32_t)era_min(horizon, place->position + distance) : 0;
}

/* A store through a pointer that a PHI chose changes a different object on each path. */
static bool chooses_store_target(const finder *f, uint32_t block)
{
    ERA_FOR_SPAN(i, f->flow->blocks.at[block].statements) {
        const era_statement *statement = &f->flow->statements.at[i];
        if (statement->kind == ERA_STORE && era_is_variable_operand(statement->args[0]) &&
            f->relevance->variables[statement->args[0]].phi_block == block)
            return true;
    }
    return false;
}

static void choose_splits(const finder *f)
{
    for (uint32_t position = 0; position < f->order->count; position++) {
        uint32_t block = f->order->blocks[position];
        uint32_t *horizon = &f->hints->blocks[block].horizon;
        if (f->order->places[block].is_head || !f->flow->blocks.at[block].phis.count)
            continue;
        *horizon = chooses_store_target(f, block) ? position + MAX_SPLIT_DISTANCE : 0;
        ERA_FOR_SPAN(i, f->flow->blocks.at[block].phis)
            *horizon =
                (uint32_t)era_max(*horizon, phi_horizon(f, block, f->flow->phis.at[i].target));
    }
}

void era_find_hints(era_hints *hints, era_flow *flow, const era_order *order,
                    era_relevance *relevance, const era_context *context)
{
    size_t ghost_room = flow->phis.count + flow->blocks.count;
    *hints =
        (era_hints){.variables = era_allocate_zeroed(flow->variables.count + ghost_room,
                                                     sizeof *hints->variables),
                    .cell_webs = era_allocate(flow->access_sizes.count * sizeof *hints->cell_webs),
                    .blocks = era_allocate_zeroed(flow->blocks.count, sizeof *hints->blocks),
                    .users.count = 1};
    finder f = {
        hints,
        flow,
        order,
        relevance,
        era_allocate_zeroed(flow->variables.count + flow->access_sizes.count, sizeof(uint32_t)),
        era_allocate(flow->variables.count * sizeof(era_variable)),
        0};
    find_families(&f);
    for (uint32_t position = 0; position < order->count; position++)
        survey_exit(&f, order->blocks[position]);
    era_visit_backward(flow, order, survey_statement, &f);
    grow_webs(&f);
    name_webs(&f);
    era_find_inductions(hints, flow, order, relevance, context);
    choose_splits(&f);
    free(f.parents);
    free(f.pending);
}

void era_release_hints(era_hints *hints)
{
    free(hints->variables);
    free(hints->cell_webs);
    free(hints->blocks);
    free(hints->users.at);
    free(hints->comparisons.at);
}

uint32_t era_web_of(const era_hints *hints, const era_member *member)
{
    return member->op == ERA_READ ? hints->cell_webs[member->symbol]
                                  : hints->variables[member->symbol].web;
}

static uint32_t first_comparison_from(const era_hints *hints, uint32_t web)
{
    uint32_t low = 0;
    uint32_t high = hints->comparisons.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (hints->comparisons.at[middle].web < web)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

era_span era_comparisons_of(const era_hints *hints, uint32_t web)
{
    uint32_t first = first_comparison_from(hints, web);
    return (era_span){first, first_comparison_from(hints, web + 1) - first};
}
