/* Guesses how each loop head's PHI moves, by walking back from the end of a trip to its start.
 * Wrapping and conversions are ignored: these are hints. */
#include "passes/guess/hints.h"

#include "domain/alloc.h"

enum { MAX_WALK = 48, MAX_STEP = 1 << 16, MIN_STATES = 3 };

typedef struct walker {
    era_hints *hints;
    era_flow *flow;
    const era_order *order;
    era_relevance *relevance;
    const era_context *context;
} walker;

/* The PHI's next value is `operand` plus `added`. */
typedef struct trail {
    era_operand operand;
    era_int added;
} trail;

typedef struct walk {
    trail stack[MAX_WALK];
    unsigned height;
    era_interval steps;
    unsigned constants; /* how many ways set it to one */
    bool unknown;
} walk;

static void follow(walk *w, era_operand operand, era_int added)
{
    w->constants += era_is_constant_operand(operand);
    if (w->height < MAX_WALK && era_is_variable_operand(operand) && era_abs(added) <= MAX_STEP)
        w->stack[w->height++] = (trail){operand, added};
    else
        w->unknown = true;
}

static era_int signed_value(const era_context *context, era_operand operand)
{
    const era_constant_data *data = &context->constants.entries[operand & ~ERA_CONSTANT_TAG];
    era_int value = (era_int)era_wrap(data->bits, data->type | ERA_TYPE_SIGNED);
    return era_min(era_max(value, -ERA_INFINITY), ERA_INFINITY);
}

/* The most that the operand can be, if it is a byte, a truth value or masked; else 0. */
static era_int small_maximum(const walker *x, era_operand operand)
{
    uint32_t at = era_is_variable_operand(operand) ? x->relevance->variables[operand].statement
                                                   : ERA_NO_STATEMENT;
    if (at == ERA_NO_STATEMENT)
        return 0;
    const era_statement *definition = &x->flow->statements.at[at];
    era_int maximum = era_type_interval(x->flow->variables.at[operand].type).high;
    if (definition->op == ERA_CONVERT && era_is_variable_operand(definition->args[0]))
        maximum = era_type_interval(x->flow->variables.at[definition->args[0]].type).high;
    else if (definition->op == ERA_AND && era_is_constant_operand(definition->args[1]))
        maximum = signed_value(x->context, definition->args[1]);
    return maximum > 0 && maximum <= MAX_STEP ? maximum : 0;
}

static void follow_statement(const walker *x, walk *w, const era_statement *statement,
                             era_int added)
{
    bool assigns = statement->kind == ERA_ASSIGN;
    bool adds = assigns && (statement->op == ERA_ADD || statement->op == ERA_SUBTRACT);
    if (statement->kind == ERA_COPY || (assigns && statement->op == ERA_CONVERT)) {
        follow(w, statement->args[0], added);
    } else if (adds && era_is_constant_operand(statement->args[1])) {
        era_int amount = signed_value(x->context, statement->args[1]);
        follow(w, statement->args[0], statement->op == ERA_ADD ? added + amount : added - amount);
    } else if (adds && statement->op == ERA_ADD &&
               (small_maximum(x, statement->args[0]) || small_maximum(x, statement->args[1]))) {
        int amount = small_maximum(x, statement->args[1]) != 0;
        follow(w, statement->args[!amount], added);
        follow(w, statement->args[!amount], added + small_maximum(x, statement->args[amount]));
    } else {
        w->unknown = true;
        for (int i = 0; i < 2 && adds; i++)
            follow(w, statement->args[i], added);
    }
}

static void follow_phi(const walker *x, walk *w, const era_usage *usage, era_int added,
                       bool back_edges)
{
    ERA_FOR_SPAN(i, x->order->places[usage->phi_block].incoming) {
        uint32_t edge = x->order->incoming[i];
        if (era_is_back_edge(x->order, &x->flow->edges.at[edge]) == back_edges)
            follow(w, era_phi_operand(x->flow, edge, usage->phi_index), added);
    }
}

static void find_step(const walker *x, uint32_t head, era_variable phi)
{
    walk w = {.steps = {1, 0}};
    follow_phi(x, &w, &x->relevance->variables[phi], 0, true);
    for (unsigned visited = 0; w.height && visited < MAX_WALK; visited++) {
        trail t = w.stack[--w.height];
        const era_usage *usage = &x->relevance->variables[t.operand];
        if (t.operand == phi) {
            w.steps = era_hull(w.steps, era_exactly(t.added));
        } else if (!era_loop_contains(x->order, head, usage->lifetime.first) ||
                   usage->phi_block == head) {
            w.unknown = true;
        } else if (usage->phi_block != ERA_NO_BLOCK) {
            x->hints->variables[t.operand].carrier = phi;
            w.unknown |= x->order->places[usage->phi_block].is_head;
            follow_phi(x, &w, usage, t.added, false);
        } else if (usage->statement != ERA_NO_STATEMENT) {
            follow_statement(x, &w, &x->flow->statements.at[usage->statement], t.added);
        }
    }
    x->hints->has_state_machine |= w.constants >= MIN_STATES && x->hints->variables[phi].selects;
    if (w.unknown || w.height || era_is_empty(w.steps))
        return;
    x->hints->variables[phi].step =
        (int32_t)(w.steps.high >= -w.steps.low ? w.steps.high : w.steps.low);
    x->hints->variables[phi].steady = era_is_single(w.steps);
}

/* A variable of the analysis alone, which lives throughout the loop. */
static era_variable add_ghost(const walker *x, uint32_t head, era_type type, uint32_t *capacity)
{
    const era_place *place = &x->order->places[head];
    era_variable ghost = era_add_variable(x->flow, (era_variable_info){.type = type});
    x->relevance->variables =
        era_grow(x->relevance->variables, capacity, ghost + 1, sizeof(era_usage));
    x->relevance->variables[ghost] = (era_usage){.lifetime = {place->position, place->last},
                                                 .statement = ERA_NO_STATEMENT,
                                                 .phi_block = ERA_NO_BLOCK};
    return ghost;
}

static const era_statement *operation_of(const walker *x, era_operand operand, era_operator op)
{
    uint32_t at = era_is_variable_operand(operand) ? x->relevance->variables[operand].statement
                                                   : ERA_NO_STATEMENT;
    const era_statement *definition = at == ERA_NO_STATEMENT ? NULL : &x->flow->statements.at[at];
    return definition && definition->kind == ERA_ASSIGN && definition->op == op ? definition : NULL;
}

/* A stride cannot step over `first + 8 * n`, but only as long as n is remembered. */
static void remember_length(const walker *x, era_operand end, const era_place *loop)
{
    const era_statement *sum = operation_of(x, end, ERA_ADD);
    for (int i = 0; sum && i < 2; i++) {
        const era_statement *cast = operation_of(x, sum->args[i], ERA_CONVERT);
        const era_statement *bytes =
            operation_of(x, cast ? cast->args[0] : sum->args[i], ERA_MULTIPLY);
        if (!bytes || !era_is_variable_operand(bytes->args[0]) ||
            !era_is_constant_operand(bytes->args[1]))
            continue;
        era_lifetime *lifetime = &x->relevance->variables[bytes->args[0]].lifetime;
        if (lifetime->last < loop->position)
            lifetime->last = loop->last;
    }
}

static void remember_lengths(const walker *x, uint32_t head)
{
    const era_place *loop = &x->order->places[head];
    for (uint32_t position = loop->position; position <= loop->last; position++) {
        const era_block *block = &x->flow->blocks.at[x->order->blocks[position]];
        bool tests_equality = block->op == ERA_EQUAL || block->op == ERA_NOT_EQUAL;
        for (int i = 0; i < 2 && block->exit == ERA_EXIT_TEST && tests_equality; i++)
            remember_length(x, block->args[i], loop);
    }
}

static void study_loop(const walker *x, uint32_t head, uint32_t *capacity)
{
    era_variable_hints *hints = x->hints->variables;
    bool has_stride = false;
    bool has_counter = false;
    ERA_FOR_SPAN(i, x->flow->blocks.at[head].phis) {
        era_variable phi = x->flow->phis.at[i].target;
        if (!hints[phi].web)
            continue;
        find_step(x, head, phi);
        if (x->flow->blocks.at[head].trips)
            continue;
        hints[phi].start = add_ghost(x, head, x->flow->variables.at[phi].type, capacity);
        x->flow->variables.at[hints[phi].start].start_of = phi;
        has_stride |= hints[phi].steady && era_abs(hints[phi].step) > 1;
        has_counter |= hints[phi].steady && era_abs(hints[phi].step) == 1;
    }
    /* p = start + 4 * trips is how p != end and p <= end come to give p + 4 <= end. */
    if (has_stride && !has_counter) {
        era_variable trips =
            add_ghost(x, head, era_integer_type(ERA_MAX_PRECISION, true), capacity);
        x->relevance->variables[trips].phi_block = head;
        x->hints->blocks[head].trips = trips;
        hints[trips] = (era_variable_hints){.web = trips, .step = 1, .steady = true};
        remember_lengths(x, head);
    }
}

void era_find_inductions(era_hints *hints, era_flow *flow, const era_order *order,
                         era_relevance *relevance, const era_context *context)
{
    walker x = {hints, flow, order, relevance, context};
    uint32_t capacity = flow->variables.count;
    for (uint32_t position = 0; position < order->count && context->level >= ERA_LEVEL_ALGEBRA;
         position++)
        if (order->places[order->blocks[position]].is_head)
            study_loop(&x, order->blocks[position], &capacity);
}
