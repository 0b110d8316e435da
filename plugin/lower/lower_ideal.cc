/* Lowering of the premise that a branch sees the ideal value; see ideal.h. */
#include "plugin/gimple/statements.h"
#include "plugin/lower/lower.h"

namespace era
{

/* The expression once more, in a type so wide that no step wraps. */
era_operand lowering::lower_unbounded(const std::vector<gassign *> &steps, tree value)
{
    gassign *step = assignment_to(value);
    if (!step || !contains(steps, step))
        return operand_of(value);
    era_statement wide = m.flow.statements.at[names[SSA_NAME_VERSION(value)].statement - 1];
    tree_code code = gimple_assign_rhs_code(step);
    wide.args[code == NEGATE_EXPR] = lower_unbounded(steps, gimple_assign_rhs1(step));
    if (code != NEGATE_EXPR && code != POINTER_PLUS_EXPR)
        wide.args[1] = lower_unbounded(steps, gimple_assign_rhs2(step));
    wide.type = era_integer_type(ERA_MAX_PRECISION, true);
    wide.flags = ERA_IS_DEFINED;
    wide.target = new_variable(wide.type);
    wide.source = 0;
    emit(wide);
    return wide.target;
}

void lowering::assume_ideal(const ideal_value &premise)
{
    for (gassign *step : premise.steps)
        if (!names[SSA_NAME_VERSION(gimple_assign_lhs(step))].statement)
            return;
    m.ideal_premises.push_back(premise);
    tree value = gimple_assign_lhs(premise.steps.back());
    era_statement exact = m.flow.statements.at[names[SSA_NAME_VERSION(value)].statement - 1];
    /* The model of this division needs no more than that it is not refuted. */
    if (exact.op == ERA_EXACT_DIVIDE)
        return;
    if (premise.steps.size() > 1) {
        era_operand wide = lower_unbounded(premise.steps, value);
        emit_relation(ERA_ASSUME,
                      {ERA_EQUAL, compute(ERA_CONVERT, exact.type, wide), variable_of(value)},
                      ERA_IS_WANTED);
        exact.op = ERA_CONVERT;
        exact.args[0] = wide;
        exact.args[1] = 0;
    }
    exact.kind = ERA_DEFINED;
    exact.target = exact.source = 0;
    if (premise.other) {
        exact.origin = operand_of(premise.other);
        exact.offset = operand_of(premise.extreme);
    }
    emit(exact);
}

void lowering::assume_ideal(const std::vector<ideal_value> &premises)
{
    for (const ideal_value &premise : premises)
        assume_ideal(premise);
}

} // namespace era
