#include "testsuite/core/trial.h"

#include "testsuite/core/harness.h"

#include <string.h>

void begin_trial(trial *t, era_context *context, const era_type *types)
{
    t->state = era_nothing_known(context);
    t->count = 0;
    memcpy(t->types, types, sizeof t->types);
}

void copy_trial(trial *copy, const trial *t)
{
    memcpy(copy, t, offsetof(trial, environments) + t->count * sizeof(environment));
    copy->state = era_copy(t->state);
}

void add_all_environments(trial *t, unsigned count)
{
    unsigned total_bits = 0;
    for (era_variable v = 1; v <= count; v++)
        total_bits += era_precision(t->types[v]);
    for (t->count = 0; t->count < 1U << total_bits; t->count++) {
        environment *e = &t->environments[t->count];
        unsigned bits = t->count;
        *e = (environment){0};
        for (era_variable v = 1; v <= count; bits >>= era_precision(t->types[v++]))
            e->variables[v] = make_value(t->types[v], bits);
    }
}

era_class class_of(trial *t, era_operand operand)
{
    if (era_is_constant_operand(operand))
        return era_evaluate_constant(t->state, operand & ~ERA_CONSTANT_TAG);
    return operand ? era_evaluate_variable(t->state, operand, t->types[operand]) : 0;
}

value value_in(const trial *t, unsigned index, era_operand operand)
{
    return operand_value(t->state->context, t->environments[index].variables, operand);
}

bool holds_in(const trial *t, unsigned index, expression relation)
{
    return relation_holds(value_in(t, index, relation.a), relation.op,
                          value_in(t, index, relation.b));
}

void keep_environments(trial *t, const bool *kept)
{
    unsigned count = 0;
    for (unsigned i = 0; i < t->count; i++)
        if (kept[i])
            t->environments[count++] = t->environments[i];
    t->count = count;
}

void try_assign(trial *t, era_variable target, expression e, bool defined)
{
    era_term term = era_make_leaf(e.op, t->types[target], e.symbol);
    term.args[0] = class_of(t, e.a);
    term.args[1] = is_unary(e.op) ? 0 : class_of(t, e.b);
    era_assign(t->state, target, era_evaluate(t->state, term));
    if (defined)
        era_assume_defined(t->state, term);

    bool kept[MAX_ENVIRONMENTS];
    for (unsigned i = 0; i < t->count; i++) {
        outcome result = compute(term, value_in(t, i, e.a), value_in(t, i, term.args[1] ? e.b : 0));
        t->environments[i].variables[target] = result.value;
        kept[i] = result.exact;
    }
    if (defined)
        keep_environments(t, kept);
}

static era_relation relation_of(trial *t, expression relation)
{
    era_class left = class_of(t, relation.a);
    return era_relate(left, relation.op, class_of(t, relation.b));
}

void try_assume(trial *t, expression relation)
{
    bool kept[MAX_ENVIRONMENTS];
    era_assume(t->state, relation_of(t, relation));
    for (unsigned i = 0; i < t->count; i++)
        kept[i] = holds_in(t, i, relation);
    keep_environments(t, kept);
}

static world world_of(const trial *t, unsigned index)
{
    return (world){.variables = t->environments[index].variables, .count = TRIAL_VARIABLES};
}

era_truth try_decide(trial *t, expression relation)
{
    era_truth truth = era_decide(t->state, relation_of(t, relation));
    for (unsigned i = 0; i < t->count && truth != ERA_UNKNOWN && !has_failed(); i++)
        if (holds_in(t, i, relation) != (truth == ERA_TRUE)) {
            world w = world_of(t, i);
            fail_in_state(describe_term(era_make_leaf(relation.op, ERA_BOOLEAN, 0),
                                        value_in(t, i, relation.a), value_in(t, i, relation.b)),
                          t->state, &w);
        }
    return truth;
}

static void check_environments(const trial *t, const era_state *state, const era_problem *problem)
{
    for (unsigned i = 0; i < t->count && !has_failed(); i++) {
        world w = world_of(t, i);
        const char *claim = false_claim(state, &w);
        if (!claim && problem)
            claim = false_constraint(problem);
        if (claim)
            fail_in_state(claim, state, &w);
    }
}

void check_claims(const trial *t, const era_state *state)
{
    check_environments(t, state, NULL);
}

void check_trial(const trial *t)
{
    static era_problem problem;
    bool encodes = era_has_level(t->state, ERA_LEVEL_ORDER) && !era_is_unreachable(t->state);
    check_structure(t->state);
    if (encodes)
        encode_state(&problem, t->state);
    check_environments(t, t->state, encodes ? &problem : NULL);
}
