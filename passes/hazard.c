/* The consumer behind the warnings: relations that mean a mistake, if they are sure to hold. One
 * that holds on some paths only is not reported, since no run may take those. */
#include "passes/engine.h"

/* The subtraction that a hazard finds to be zero, or null. */
static const era_statement *zero_difference(const era_engine *engine, const era_statement *hazard)
{
    if (hazard->op != ERA_EQUAL || !era_is_variable_operand(hazard->args[0]) ||
        !era_is_constant_operand(hazard->args[1]) ||
        engine->context->constants.entries[hazard->args[1] & ~ERA_CONSTANT_TAG].bits)
        return NULL;
    const era_usage *usage = &engine->relevance.variables[hazard->args[0]];
    if (usage->definitions != 1 || usage->statement == ERA_NO_STATEMENT)
        return NULL;
    const era_statement *definition = &engine->flow->statements.at[usage->statement];
    return definition->kind == ERA_ASSIGN && definition->op == ERA_SUBTRACT ? definition : NULL;
}

void era_judge_hazard(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_verdict *verdict = era_verdict_of(engine, statement);
    era_class left = era_operand_class(engine, state, statement->args[0]);
    era_relation hazard =
        era_relate(left, statement->op, era_operand_class(engine, state, statement->args[1]));
    bool is_certain = verdict->status != ERA_NOTHING && era_decide(state, hazard) == ERA_TRUE;
    /* y = z says more than y - z = 0. */
    const era_statement *difference = zero_difference(engine, statement);
    era_judge_relation(engine, verdict, state, statement->op,
                       (difference ? difference : statement)->args,
                       is_certain ? ERA_TRUE : ERA_UNKNOWN);
    /* As in the paper, nothing follows an error. */
    if (statement->flags & ERA_IS_FATAL)
        era_assume(state, era_opposite(hazard));
}
