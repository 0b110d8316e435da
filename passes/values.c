/* The consumer of equalities: values that are constant, or that a variable already holds. */
#include "passes/engine.h"

enum { MAX_CANDIDATES = 8 };

typedef struct definition {
    era_variable target;
    const era_statement *statement; /* null for a PHI */
} definition;

static bool may_stand_in(const era_engine *engine, definition d, era_variable other)
{
    const era_usage *usage = &engine->relevance.variables[other];
    if (!engine->flow->variables.at[other].reusable)
        return false;
    if (other == d.target)
        return d.statement && usage->definitions > 1;
    /* Of two equal PHIs the later gives way. */
    if (!d.statement && usage->phi_block == engine->order.blocks[engine->position])
        return usage->phi_index < engine->relevance.variables[d.target].phi_index;
    if (d.statement && (d.statement->flags & ERA_IS_COSTLY))
        return true;
    /* Anything else saves too little to pay for keeping a dead value in a register. */
    return era_is_live(&engine->relevance, other, engine->position);
}

/* A variable of the class that can replace the definition; the other paths' choice, if any. */
static era_variable find_equal_variable(const era_engine *engine, definition d,
                                        const era_verdict *verdict, const era_state *state,
                                        era_class value)
{
    era_variable candidates[MAX_CANDIDATES];
    era_variable best = 0;
    if (engine->flow->variables.at[d.target].is_address && era_equal_by_reasoning(state, value))
        return 0;
    unsigned count = era_variables_of(state, value, candidates, MAX_CANDIDATES);
    for (unsigned i = 0; i < count; i++) {
        const era_usage *usages = engine->relevance.variables;
        if (engine->flow->variables.at[candidates[i]].is_address &&
            era_equal_by_reasoning(state, value))
            continue;
        if (verdict->status == ERA_HOLDS && candidates[i] == verdict->value)
            return candidates[i];
        if (may_stand_in(engine, d, candidates[i]) &&
            (!best || usages[candidates[i]].lifetime.first <= usages[best].lifetime.first))
            best = candidates[i];
    }
    return best;
}

/* b - a may be 0, and yet be what takes a + (b - a) into another object. */
static bool joins_addresses(const era_engine *engine, definition d)
{
    return d.statement && d.statement->kind == ERA_ASSIGN &&
           engine->flow->variables.at[d.target].is_address &&
           era_is_variable_operand(d.statement->args[0]) &&
           era_is_variable_operand(d.statement->args[1]);
}

static void judge(const era_engine *engine, definition d, era_verdict *verdict,
                  const era_state *state, era_class value)
{
    if (verdict->status == ERA_NOTHING)
        return;
    era_operand equal = 0;
    if (era_constant_of(state, value) && !joins_addresses(engine, d))
        equal = era_constant_operand(era_constant_of(state, value));
    else if (value && !era_constant_of(state, value) && d.target &&
             (!d.statement || d.statement->kind != ERA_COPY ||
              engine->relevance.variables[d.target].definitions > 1))
        equal = find_equal_variable(engine, d, verdict, state, value);
    if (!equal) {
        era_conclude_nothing(verdict);
        return;
    }
    era_text *reason = era_conclude(engine, verdict, equal);
    bool has_operands = d.statement && d.statement->kind != ERA_LOAD;
    if (reason)
        era_give_equality(engine, reason, state, value,
                          has_operands ? d.statement->args : (const era_operand[]){0, 0});
}

void era_judge_value(const era_engine *engine, const era_statement *statement,
                     const era_state *state, era_class value)
{
    judge(engine, (definition){statement->target, statement}, era_verdict_of(engine, statement),
          state, value);
}

void era_judge_phis(const era_engine *engine, uint32_t block, const era_state *state)
{
    const era_flow *flow = engine->flow;
    ERA_FOR_SPAN(i, flow->blocks.at[block].phis) {
        era_variable target = flow->phis.at[i].target;
        if (flow->phis.at[i].source && !era_is_unreachable(state))
            judge(engine, (definition){target, NULL}, &engine->phi_verdicts[i], state,
                  era_lookup(state,
                             era_make_leaf(ERA_VARIABLE, flow->variables.at[target].type, target)));
    }
}
