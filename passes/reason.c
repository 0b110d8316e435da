/* The reasons that go with verdicts. A state says what is known; the statements that computed the
 * operands say which part of that is the point. All this works on a copy of the state and outside
 * the budget, or asking for a report could change the code. */
#include "passes/engine.h"

enum { MAX_OPERANDS = 16 };

typedef struct inquiry {
    const era_engine *engine;
    era_state *state;
    uint64_t work_before;

    /* The operands to speak of: the given ones, then those of the tests that they stand for. */
    struct {
        era_operand operand;
        era_class value;
        const era_statement *test;
        unsigned first_part;
    } items[MAX_OPERANDS];
    unsigned count;
} inquiry;

static bool is_test(const era_statement *statement)
{
    bool combines = statement->op == ERA_AND || statement->op == ERA_OR;
    return statement->kind == ERA_ASSIGN &&
           (era_operator_is(statement->op, ERA_COMPARES | ERA_TESTS_OVERFLOW) ||
            (combines && era_precision(statement->type) == 1));
}

static const era_statement *defining_statement(const era_engine *engine, era_operand operand)
{
    const era_usage *usage =
        &engine->relevance.variables[era_is_variable_operand(operand) ? operand : 0];
    bool is_unique = usage->definitions == 1 && usage->statement != ERA_NO_STATEMENT;
    return is_unique ? &engine->flow->statements.at[usage->statement] : NULL;
}

static void add_item(inquiry *q, era_operand operand)
{
    const era_statement *definition = defining_statement(q->engine, operand);
    if (definition && definition->kind == ERA_COPY)
        definition = defining_statement(q->engine, definition->args[0]);
    q->items[q->count].operand = operand;
    q->items[q->count].value = era_operand_class(q->engine, q->state, operand);
    q->items[q->count].test = definition && is_test(definition) ? definition : NULL;
    q->items[q->count++].first_part = 0;
}

static era_printer *open_inquiry(inquiry *q, const era_engine *engine, era_text *text,
                                 const era_state *state, const era_operand *operands)
{
    *q =
        (inquiry){.engine = engine, .state = era_copy(state), .work_before = engine->context->work};
    add_item(q, operands[0]);
    add_item(q, operands[1]);
    for (unsigned i = 0; i < q->count && q->count + 2 <= MAX_OPERANDS; i++) {
        const era_statement *test = q->items[i].test;
        if (!test)
            continue;
        q->items[i].first_part = q->count;
        add_item(q, test->args[0]);
        add_item(q, test->args[1]);
    }
    era_printer *printer = era_begin_printing(text, q->state, engine->settings->names);
    for (unsigned i = 0; i < q->count; i++)
        era_introduce(printer, q->items[i].value);
    return printer;
}

static void close_inquiry(inquiry *q, era_printer *printer, const char *fallback)
{
    era_end_printing(printer, fallback);
    era_release(q->state);
    q->engine->context->work = q->work_before;
}

static bool is_constant_variable(const inquiry *q, unsigned item)
{
    return era_is_variable_operand(q->items[item].operand) &&
           era_constant_of(q->state, q->items[item].value);
}

static void tell_knowledge(const inquiry *q, era_printer *printer, unsigned item, bool is_proof)
{
    if (is_constant_variable(q, item))
        era_print_value_of(printer, q->items[item].operand, q->items[item].value);
    else if (era_is_variable_operand(q->items[item].operand))
        era_print_knowledge(printer, q->items[item].value, is_proof);
}

/* Why items `first` and `first + 1` stand in the relation, or its opposite. */
static void tell_proof(const inquiry *q, era_printer *printer, era_operator op, unsigned first)
{
    era_relation relation = era_relate(q->items[first].value, op, q->items[first + 1].value);
    if (era_decide(q->state, relation) == ERA_UNKNOWN)
        return;
    for (unsigned item = first; item < first + 2; item++)
        if (is_constant_variable(q, item) && !q->items[item].first_part)
            tell_knowledge(q, printer, item, true);
    if (!q->items[first].first_part || !is_constant_variable(q, first))
        era_print_proof(printer, relation);
}

/* The proofs of the tests among the operands that have a known outcome. */
static void tell_settled_tests(const inquiry *q, era_printer *printer)
{
    for (unsigned i = 0; i < q->count; i++) {
        unsigned first = q->items[i].first_part;
        if (!first || !is_constant_variable(q, i))
            continue;
        if (era_operator_is(q->items[i].test->op, ERA_COMPARES))
            tell_proof(q, printer, q->items[i].test->op, first);
        for (unsigned part = first;
             part < first + 2 && era_operator_is(q->items[i].test->op, ERA_TESTS_OVERFLOW); part++)
            tell_knowledge(q, printer, part, true);
    }
}

static void tell_all_known(const inquiry *q, era_printer *printer, bool is_proof)
{
    for (unsigned item = 0; item < q->count; item++)
        if (!q->items[item].first_part)
            tell_knowledge(q, printer, item, is_proof);
}

void era_give_proof(const era_engine *engine, era_text *text, const era_state *state,
                    era_operator op, const era_operand *operands)
{
    inquiry q;
    era_printer *printer = open_inquiry(&q, engine, text, state, operands);
    tell_proof(&q, printer, op, 0);
    tell_settled_tests(&q, printer);
    if (!era_has_printed(printer))
        tell_all_known(&q, printer, true);
    if (!era_has_printed(printer) && is_constant_variable(&q, 0))
        tell_knowledge(&q, printer, 0, true);
    for (unsigned item = 0; item < q.count && !era_has_printed(printer); item++)
        era_print_congruence(printer, q.items[item].value);
    close_inquiry(&q, printer, "of how its operands are computed");
}

void era_give_knowledge(const era_engine *engine, era_text *text, const era_state *state,
                        const era_operand *operands, bool is_proof)
{
    inquiry q;
    era_printer *printer = open_inquiry(&q, engine, text, state, operands);
    tell_all_known(&q, printer, is_proof);
    close_inquiry(&q, printer, "");
}

void era_give_equality(const era_engine *engine, era_text *text, const era_state *state,
                       era_class value, const era_operand *operands)
{
    inquiry q;
    era_printer *printer = open_inquiry(&q, engine, text, state, operands);
    tell_settled_tests(&q, printer);
    for (unsigned item = 0; item < 2; item++)
        if (is_constant_variable(&q, item) && !q.items[item].first_part)
            tell_knowledge(&q, printer, item, true);
    if (!era_has_printed(printer))
        era_print_congruence(printer, value);
    if (!era_has_printed(printer))
        tell_all_known(&q, printer, true);
    close_inquiry(&q, printer,
                  era_constant_of(state, value) ? "every path gives it that value"
                                                : "every path makes them equal");
}

void era_give_stored_value(const era_engine *engine, era_text *text, const era_state *state,
                           era_class value)
{
    era_printer *printer = era_begin_printing(text, state, engine->settings->names);
    era_print_equalities(printer, era_find(state, value));
    era_end_printing(printer, "it was read from there");
}
