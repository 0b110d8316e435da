#include "testsuite/core/generate.h"

#include "testsuite/core/harness.h"
#include "testsuite/core/memory.h"

enum {
    MAIN_VARIABLES = 5,
    MAX_DEPTH = 3,
    MAX_GOTOS = 16,
    MAX_CASES = 16,
    REMEMBERED = 4,
    OBJECTS = 2,
    LONG_BLOCK = 400,
};

/* The integer variables come first, numbered from 1. */
enum {
    FLIPPED = MAIN_VARIABLES + 1, /* the main type with the other sign */
    OTHER,
    FLAG,
    POINTER,
    BYTE,
    HALF,
    LAST_INTEGER = HALF,
    OPAQUE,
    TUPLE,
    FIRST_OBJECT,
};

typedef struct comparison {
    era_operand a, b;
    era_operator op;
} comparison;

typedef struct generator {
    program *p;
    era_type main;
    unsigned main_count, size_left;
    bool ssa, uses_memory, uses_gotos;
    bool favours_symbols, favours_order; /* work for the widening, or for the prover */
    unsigned defined_odds;               /* one operation in this many is taken not to overflow */
    uint32_t gotos[MAX_GOTOS];
    unsigned goto_count;
    comparison comparisons[REMEMBERED];
    era_statement assignments[REMEMBERED], loads[REMEMBERED / 2];
} generator;

static era_variable main_variable(const generator *g)
{
    return 1 + random_below(g->main_count);
}

static era_variable any_variable(const generator *g)
{
    static const era_variable others[] = {FLIPPED, FLIPPED, OTHER, OTHER,
                                          FLAG,    POINTER, BYTE,  HALF};
    return one_in(g->favours_order ? 16 : 4) ? others[random_below(g->uses_memory ? 8 : 5)]
                                             : main_variable(g);
}

static era_operand constant(const generator *g, era_type type)
{
    return constant_operand(&g->p->context, random_value(type));
}

static era_variable variable_like(const generator *g, era_variable model)
{
    return model <= MAIN_VARIABLES ? main_variable(g) : model;
}

static era_operand operand_like(const generator *g, era_variable model)
{
    return one_in(model <= MAIN_VARIABLES ? 3 : 1) ? constant(g, operand_type(g->p, model))
                                                   : main_variable(g);
}

/* Often one that was made before, as it is or slightly changed. */
static comparison next_comparison(generator *g)
{
    comparison *remembered = &PICK(g->comparisons);
    comparison c = *remembered;
    if (g->favours_order && !one_in(4)) {
        c.a = main_variable(g);
        c.b = 1 + (c.a + random_below(g->main_count - 1)) % g->main_count;
        c.op = one_in(2) ? ERA_LESS_EQUAL : random_comparison();
    } else if (c.a && one_in(2)) {
        c.op = one_in(2) ? c.op : random_comparison();
    } else if (one_in(24)) {
        return (comparison){OPAQUE, operand_like(g, OPAQUE), one_in(2) ? ERA_EQUAL : ERA_NOT_EQUAL};
    } else {
        c.a = any_variable(g);
        c.b = one_in(12) ? any_variable(g) : operand_like(g, c.a);
        c.op = g->favours_symbols && one_in(2) ? ERA_EQUAL : random_comparison();
    }
    *remembered = c;
    return one_in(4) ? (comparison){c.b, c.a, c.op} : c;
}

static bool can_be_undefined(unsigned op)
{
    return (op >= ERA_ABS && op <= ERA_MULTIPLY) || era_operator_is(op, ERA_DIVIDES);
}

static void emit_operation(generator *g, era_statement s)
{
    s.kind = ERA_ASSIGN;
    s.flags = one_in(2) ? ERA_IS_COSTLY : 0;
    if (can_be_undefined(s.op) && one_in(g->defined_odds)) {
        if (one_in(3))
            emit(g->p, (era_statement){ERA_DEFINED, s.op, .type = operand_type(g->p, s.target),
                                       .args = {s.args[0], s.args[1]}});
        else
            s.flags |= ERA_IS_DEFINED;
    }
    emit(g->p, s);
}

static void generate_arithmetic(generator *g)
{
    era_statement *remembered = &PICK(g->assignments);
    era_statement s = {.op = random_arithmetic(), .target = any_variable(g)};
    if (remembered->target && one_in(4)) {
        s = *remembered;
        s.target = variable_like(g, s.target);
    } else if (era_operator_is(s.op, ERA_COMPARES | ERA_TESTS_OVERFLOW)) {
        s.target = one_in(3) ? s.target : FLAG;
        s.args[0] = any_variable(g);
        s.args[1] = operand_like(g, s.args[0]);
        s.symbol = era_operator_is(s.op, ERA_COMPARES) ? 0 : operand_type(g->p, any_variable(g));
    } else {
        s.args[0] = s.op == ERA_CONVERT || one_in(8) ? any_variable(g) : variable_like(g, s.target);
        s.args[1] = one_in(10) ? any_variable(g) : operand_like(g, s.target);
        if (one_in(12))
            s.args[0] = constant(g, operand_type(g->p, s.target));
        s.args[1] = is_unary(s.op) ? 0 : s.args[1];
    }
    *remembered = s;
    emit_operation(g, s);
}

static void generate_step(generator *g, era_variable counter, int direction)
{
    static const uint8_t strides[] = {1, 1, 1, 1, 2, 3, 4};
    era_operand stride = integer(g->p, operand_type(g->p, counter), PICK(strides));
    emit_operation(g, (era_statement){.op = direction > 0 ? ERA_ADD : ERA_SUBTRACT,
                                      .target = counter,
                                      .args = {counter, stride}});
}

static void generate_application(generator *g)
{
    era_variable target = one_in(8) ? OPAQUE : main_variable(g);
    era_operand argument = one_in(8) ? OPAQUE : main_variable(g);
    era_operand second = one_in(5) ? main_variable(g) : 0;
    emit_assign(g->p, target, ERA_APPLY, random_below(2), argument, second);
}

static void generate_select(generator *g)
{
    era_operand first = operand_like(g, 1);
    emit_assign(g->p, TUPLE, ERA_TUPLE, 0, first, operand_like(g, 1));
    era_operand condition = one_in(2) ? FLAG : any_variable(g);
    emit_assign(g->p, main_variable(g), ERA_SELECT, 0, condition, TUPLE);
}

static era_statement new_load(generator *g)
{
    static const uint8_t symbols[] = {ACCESS_BYTE, ACCESS_HALF, ACCESS_CELL,
                                      ACCESS_CELL, ACCESS_CELL, ACCESS_PURE_CALL};
    era_statement s = {.kind = ERA_LOAD, .symbol = PICK(symbols), .args = {POINTER}};
    s.target = s.symbol == ACCESS_BYTE ? BYTE : s.symbol == ACCESS_HALF ? HALF : main_variable(g);
    if (one_in(3)) {
        s.origin = 1 + random_below(OBJECTS);
        s.args[0] = FIRST_OBJECT + s.origin - 1;
    } else if (one_in(3)) {
        emit_assign(g->p, POINTER, ERA_CONVERT, 0, main_variable(g), 0);
    }
    if (one_in(2))
        s.offset = integer(g->p, operand_type(g->p, POINTER), random_below(3));
    s.type = operand_type(g->p, s.target);
    s.args[1] = s.symbol == ACCESS_PURE_CALL && one_in(2) ? main_variable(g) : 0;
    return s;
}

static void generate_access(generator *g)
{
    era_statement *remembered = &PICK(g->loads);
    if (!remembered->target || one_in(4))
        *remembered = new_load(g);
    era_statement s = *remembered;
    era_variable data = one_in(2) ? s.target : variable_like(g, s.target);
    s.target = data;
    if (s.symbol != ACCESS_PURE_CALL && one_in(2)) {
        s.kind = ERA_STORE;
        s.target = 0;
        s.args[1] = one_in(4) ? constant(g, s.type) : data;
    }
    era_statement clobber = {ERA_CLOBBER, .symbol = s.symbol};
    if (one_in(2)) {
        clobber.args[0] = s.args[0];
        clobber.args[1] =
            one_in(2) ? BYTE : integer(g->p, operand_type(g->p, BYTE), random_below(4));
    }
    emit(g->p, one_in(10) ? clobber : s);
}

static void generate_assertion(generator *g)
{
    comparison c = next_comparison(g);
    era_statement s = {ERA_CHECK, c.op, one_in(6) ? ERA_IS_FATAL : 0, .args = {c.a, c.b}};
    s.kind = one_in(g->favours_order ? 6 : 12) ? ERA_ASSUME : ERA_CHECK;
    emit(g->p, s);
}

static void generate_statement(generator *g)
{
    unsigned choice = random_below(20);
    era_variable variable = any_variable(g);
    if (g->favours_order && one_in(2))
        choice = 8 + random_below(6);
    if (g->uses_memory && one_in(3))
        generate_access(g);
    else if (choice < 1 || (g->favours_symbols && one_in(2)))
        generate_application(g);
    else if (choice < 2)
        generate_select(g);
    else if (choice < 3)
        emit(g->p, (era_statement){ERA_HAVOC, .target = variable});
    else if (choice < 4)
        emit(g->p,
             (era_statement){ERA_USE, .type = operand_type(g->p, variable), .args = {variable}});
    else if (choice < 7)
        emit_copy(g->p, variable, operand_like(g, variable));
    else if (choice < 9)
        generate_step(g, variable, one_in(3) ? -1 : 1);
    else if (choice < 13)
        generate_assertion(g);
    else
        generate_arithmetic(g);
}

/* Enough for a state to be reduced on its way through the block. No run ends in it. */
static void generate_long_block(generator *g)
{
    for (unsigned i = 0; i < LONG_BLOCK; i++) {
        era_variable target = main_variable(g);
        era_operand a = main_variable(g);
        era_operand b = operand_like(g, a);
        if (one_in(3))
            emit_check(g->p, a, random_comparison(), b);
        else
            emit_assign(g->p, target, one_in(3) ? ERA_APPLY : ERA_ADD, 0, a, b);
    }
}

static uint32_t generate_test(generator *g)
{
    comparison c = next_comparison(g);
    uint32_t on_true = end_with_test(g->p, c.a, c.op, c.b);
    if (one_in(12))
        generate_statement(g); /* on the false edge */
    return on_true;
}

static void generate_sequence(generator *g, unsigned depth);

/* Returns the edge that leaves it. */
static uint32_t generate_arm(generator *g, uint32_t edge, unsigned depth)
{
    open_block(g->p, edge);
    generate_sequence(g, depth + 1);
    return add_exit_edge(g->p, ERA_EDGE_ALWAYS);
}

static void generate_conditional(generator *g, unsigned depth)
{
    uint32_t on_true = generate_test(g);
    bool swapped = one_in(2);
    uint32_t first = generate_arm(g, on_true + swapped, depth);
    uint32_t second = one_in(2) ? generate_arm(g, on_true + !swapped, depth) : on_true + !swapped;
    tie(g->p, second, open_block(g->p, first));
}

static uint32_t end_with_loop_test(generator *g, comparison c)
{
    g->comparisons[0] = c;
    return end_with_test(g->p, c.a, c.op, c.b);
}

static void generate_loop(generator *g, unsigned depth)
{
    program *p = g->p;
    era_variable counter = one_in(8) ? any_variable(g) : main_variable(g);
    era_variable companion = main_variable(g);
    era_operand limit = operand_like(g, counter);
    int direction = one_in(3) ? -1 : 1;
    era_operator op = one_in(2) ? ERA_LESS : random_comparison();
    comparison c = {direction > 0 ? counter : limit, direction > 0 ? limit : counter, op};
    if (!one_in(4))
        emit_copy(p, counter, operand_like(g, counter));
    if (one_in(2))
        emit_copy(p, companion, operand_like(g, companion));

    bool tests_first = one_in(2);
    uint32_t guard = tests_first ? 0 : end_with_loop_test(g, c);
    uint32_t head = tests_first ? fall_through(p) : open_block(p, guard);
    if (tests_first)
        open_block(p, guard = end_with_loop_test(g, c));
    generate_sequence(g, depth + 1);
    if (one_in(2))
        generate_step(g, companion, one_in(3) ? -direction : direction);
    if (!g->favours_symbols || one_in(3))
        generate_step(g, counter, direction);
    uint32_t back = tests_first ? add_exit_edge(p, ERA_EDGE_ALWAYS) : end_with_loop_test(g, c);
    tie(p, back, head);
    open_block(p, guard + 1);
    if (!tests_first)
        tie(p, back + 1, current_block(p));
}

/* Labels ascend from a random start and do not overlap. Returns false at the end of the type. */
static bool add_label(generator *g, value *next)
{
    era_flow *flow = &g->p->flow;
    value low = *next;
    value high = make_value(low.type, low.bits + (one_in(4) ? random_below(4) : 0));
    high = relation_holds(high, ERA_LESS, low) ? low : high;
    era_add_case(flow, (era_switch_case){era_intern(&g->p->context.constants, low.type, low.bits),
                                         era_intern(&g->p->context.constants, low.type, high.bits),
                                         ++g->p->sources});
    flow->edges.at[flow->edges.count - 1].cases.count++;
    flow->blocks.at[current_block(g->p)].cases.count++;
    *next = make_value(low.type, high.bits + 1 + one_in(4));
    return relation_holds(high, ERA_LESS, *next);
}

static void generate_switch(generator *g, unsigned depth)
{
    program *p = g->p;
    era_block *block = &p->flow.blocks.at[current_block(p)];
    block->exit = ERA_EXIT_SWITCH;
    block->args[0] = any_variable(g);
    block->source = ++p->sources;
    value next = random_value(operand_type(p, block->args[0]));
    unsigned labels = one_in(8) ? MAX_CASES : 1 + random_below(4);
    uint32_t first = add_exit_edge(p, ERA_EDGE_DEFAULT);
    for (bool room = true; room && block->cases.count < labels;) {
        if (block->cases.count ? block->edges.count < 4 && one_in(2) : !one_in(5))
            add_exit_edge(p, ERA_EDGE_CASE);
        room = add_label(g, &next);
    }
    uint32_t ends[MAX_CASES];
    unsigned count = block->edges.count;
    for (unsigned i = 0; i < count; i++)
        ends[i] = one_in(4) ? first + i : generate_arm(g, first + i, depth + 1);
    for (unsigned i = 0; i < count; i++)
        tie(p, ends[i], i ? current_block(p) : open_block(p, ends[i]));
}

/* A jump to anywhere: out of loops, back, or into the middle of one. */
static void generate_goto(generator *g)
{
    bool abnormal = one_in(8);
    uint32_t edge = abnormal ? add_exit_edge(g->p, ERA_EDGE_ABNORMAL) : generate_test(g);
    if (abnormal)
        add_exit_edge(g->p, ERA_EDGE_ALWAYS);
    g->gotos[g->goto_count++] = edge;
    open_block(g->p, edge + 1);
}

static void generate_sequence(generator *g, unsigned depth)
{
    for (unsigned count = depth ? 1 + random_below(4) : g->size_left; count && g->size_left;
         count--) {
        unsigned choice = depth < MAX_DEPTH ? random_below(24) : UINT8_MAX;
        g->size_left--;
        if (choice < 4)
            generate_conditional(g, depth);
        else if (choice < 7)
            generate_loop(g, depth);
        else if (choice < 8)
            generate_switch(g, depth);
        else if (choice < 10 && g->uses_gotos && g->goto_count < MAX_GOTOS)
            generate_goto(g);
        else if (one_in(500))
            generate_long_block(g);
        else
            generate_statement(g);
    }
}

static void declare_variables(generator *g)
{
    era_type address = one_in(2) ? U8 : U64;
    const era_type others[] = {
        g->main ^ ERA_TYPE_SIGNED, random_type(), ERA_BOOLEAN, address, U8, S16,
        era_opaque_type(0),        ERA_TUPLE_TYPE};
    for (unsigned i = 0; i < MAIN_VARIABLES; i++)
        new_variable(g->p, g->main);
    for (unsigned i = 0; i < COUNT_OF(others); i++)
        new_variable(g->p, others[i]);
    for (era_variable v = 1; v <= OPAQUE && !g->ssa; v++)
        if (!one_in(4))
            emit(g->p, (era_statement){ERA_HAVOC, .target = v});
    for (unsigned object = 1; object <= OBJECTS && g->uses_memory; object++)
        emit_assign(g->p, new_variable(g->p, address), ERA_OBJECT, object, 0, 0);
}

void generate_program(program *p)
{
    static const unsigned defined_odds[] = {1, 1, 3, 1000};
    generator g = {.p = p, .main = random_type()};
    g.main_count = 2 + random_below(MAIN_VARIABLES - 1);
    g.size_left = 4 + random_below(one_in(16) ? 120 : 28);
    g.ssa = !one_in(3);
    g.uses_memory = one_in(3);
    g.uses_gotos = one_in(2);
    g.favours_symbols = one_in(6);
    g.favours_order = !g.favours_symbols && one_in(2);
    g.main_count = g.favours_order ? 3 + random_below(MAIN_VARIABLES - 2) : g.main_count;
    g.defined_odds = PICK(defined_odds);
    declare_memory(&p->flow);
    declare_variables(&g);
    generate_sequence(&g, 0);
    for (unsigned i = 0; i < 2; i++)
        generate_assertion(&g);

    uint32_t lowest = g.ssa;
    for (unsigned i = 0; i < g.goto_count; i++)
        tie(p, g.gotos[i], lowest + random_below(p->flow.blocks.count - lowest));
    if (g.ssa)
        convert_to_ssa(p);

    /* A host need not ask about every place. */
    for (uint32_t i = 0; i < p->flow.statements.count; i++)
        if (one_in(6))
            p->flow.statements.at[i].source = 0;
    for (uint32_t i = 0; i < p->flow.phis.count; i++)
        if (one_in(6))
            p->flow.phis.at[i].source = 0;
}
