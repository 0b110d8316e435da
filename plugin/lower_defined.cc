/* Where "this operation was not undefined" may be assumed.
 *
 * Not at the operation itself. GCC hoists a signed sum above a call that may not return, and turns
 *
 *     if (n != 0) if (a + b < n) ...     into     if (a + b < n) ...
 *
 * so the sum may run, and overflow, where the source never computed it. Its value is then unused or
 * masked. Hence the assumption is made only where the value is demanded: by a call, an access, a
 * PHI of the source, or a branch that hangs on it. The source must have computed it by then.
 */
#include "plugin/assumptions.h"
#include "plugin/lower.h"
#include "plugin/speculation.h"
#include "plugin/statements.h"

namespace era
{
namespace
{

/* How many definitions one demand looks at. */
const unsigned MAX_DEMAND = 24;

bool is_truth_value(tree value)
{
    gassign *conversion = computation_of(value);
    if (conversion && gimple_assign_cast_p(conversion))
        value = gimple_assign_rhs1(conversion);
    return TREE_CODE(TREE_TYPE(value)) == BOOLEAN_TYPE;
}

/* False where one operand can make another irrelevant: in `off > INT_MAX - len || off + len > size`
 * the first test guards the second. GCC may merge tests into one, or into operations on integers.
 */
bool needs_all_operands(const gassign *assignment, bool tests_merged)
{
    tree first = gimple_assign_rhs1(assignment);
    if (is_comparison(assignment))
        return !tests_merged;
    switch (gimple_assign_rhs_code(assignment)) {
    case BIT_AND_EXPR:
    case BIT_IOR_EXPR:
    case MIN_EXPR:
    case MAX_EXPR:
        return (!tests_merged && !is_truth_value(first)) ||
               CONSTANT_CLASS_P(gimple_assign_rhs2(assignment));
    case COND_EXPR:
        return false;
    case MULT_EXPR:
        return CONSTANT_CLASS_P(gimple_assign_rhs2(assignment)) ||
               (!is_truth_value(first) && !is_truth_value(gimple_assign_rhs2(assignment)));
    default:
        /* An address taken as an integer is how programs test for wrapping. */
        return !gimple_assign_cast_p(assignment) || !POINTER_TYPE_P(TREE_TYPE(first));
    }
}

} // namespace

void lowering::note_if_partial(gassign *assignment, uint32_t statement)
{
    /* The loop passes make pointers that leave their object, and trust them to come back. */
    bool may_stray =
        m.after_loop_passes && POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(assignment)));
    if (can_be_undefined(assignment) && !may_stray &&
        !is_accumulator(gimple_assign_lhs(assignment)))
        names[SSA_NAME_VERSION(gimple_assign_lhs(assignment))].statement = statement + 1;
}

/* False for a PHI that GCC made up. PRE's carry values that are computed ahead of their time, and
 * the accumulators of a tail recursion add in another order than the source does. Any other that
 * has no variable may join the copies of a block that holds such a value. */
bool lowering::demands_operands(gphi *phi) const
{
    tree result = gimple_phi_result(phi);
    if (is_called(result, "prephitmp") || is_accumulator(result))
        return false;
    if (gimple_bb(phi)->loop_father->header == gimple_bb(phi))
        return true;
    return !has_lost_a_guard(m.fun) && (SSA_NAME_VAR(result) || !m.after_loop_passes);
}

void lowering::assert_defined(name_info &info)
{
    era_statement operation = m.flow.statements.at[info.statement - 1];
    bool always_follows = !on_edge || single_succ_p(current);
    if (info.statement > since_call && always_follows) {
        m.flow.statements.at[info.statement - 1].flags |= ERA_IS_DEFINED;
        info.defined_at_once = true;
        return;
    }
    operation.kind = ERA_DEFINED;
    operation.target = operation.source = 0;
    emit(operation);
}

void lowering::assume_stated_bounds(tree name)
{
    for (stated_bound fact : stated_bounds(m.fun, name)) {
        relation r = {fact.code == NE_EXPR ? ERA_NOT_EQUAL : ERA_LESS_EQUAL, operand_of(name),
                      integer(m.type_of(TREE_TYPE(name)), fact.bound)};
        if (fact.code == GE_EXPR)
            std::swap(r.left, r.right);
        if (fact.code == BIT_AND_EXPR)
            r = {ERA_EQUAL, compute(ERA_AND, type_of(r.left), r.left, r.right),
                 integer(type_of(r.left), 0)};
        emit_relation(ERA_ASSUME, r, fact.code == BIT_AND_EXPR ? ERA_IS_WANTED : 0);
    }
}

void lowering::demand(tree value)
{
    worklist.assign(1, value);
    for (unsigned visited = 0; !worklist.empty() && visited < MAX_DEMAND; visited++) {
        tree name = worklist.back();
        worklist.pop_back();
        if (TREE_CODE(name) != SSA_NAME)
            continue;
        name_info &info = names[SSA_NAME_VERSION(name)];
        if (info.demanded_in && (info.demanded_in == current ||
                                 dominated_by_p(CDI_DOMINATORS, current, info.demanded_in)))
            continue;
        if (!on_edge || single_succ_p(current))
            info.demanded_in = current;
        assume_stated_bounds(name);
        gassign *assignment = computation_of(name);
        if (!assignment) {
            if (!is_bounded_on_some_paths(m.fun, name))
                assume_recorded_range(name);
            auto *call = dyn_cast<gcall *>(SSA_NAME_DEF_STMT(name));
            if (call && !gimple_has_side_effects(call))
                recall_result(call);
            continue;
        }
        if (info.statement && !info.defined_at_once) {
            assert_defined(info);
            tree_code code = gimple_assign_rhs_code(assignment);
            if (code == PLUS_EXPR || code == MINUS_EXPR || code == MULT_EXPR ||
                code == POINTER_PLUS_EXPR || code == POINTER_DIFF_EXPR)
                m.ideal_premises.push_back({{assignment},
                                            NULL_TREE,
                                            NULL_TREE,
                                            static_cast<gcond *>(present),
                                            present_edge});
        }
        if (!needs_all_operands(assignment, tests_may_be_merged()))
            continue;
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        FOR_EACH_SSA_TREE_OPERAND(operand, assignment, uses, SSA_OP_USE)
            worklist.push_back(operand);
    }
}

/* GCC does not speculate calls, stores, or loads that could fault. */
void lowering::demand_operands(gimple *statement)
{
    if (is_gimple_assign(statement) && !gimple_vuse(statement))
        return;
    if (gimple_assign_load_p(statement) && !gimple_store_p(statement) &&
        !gimple_could_trap_p(statement))
        return;
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, statement, uses, SSA_OP_USE)
        demand(operand);
}

/* After PRE, an operation may have been hoisted above a guard that was merged later. */
bool lowering::tests_may_be_merged() const
{
    return m.after_loop_passes || has_lost_a_guard(m.fun);
}

/* A comparison that may have absorbed a guard needed both sides only if one is the lesser. */
void lowering::demand_for_outcome(tree_code code, tree left, tree right, bool outcome)
{
    bool is_less =
        outcome ? code == LT_EXPR || code == GT_EXPR : code == LE_EXPR || code == GE_EXPR;
    if (is_less || !tests_may_be_merged()) {
        demand(left);
        demand(right);
    }
}

/* x is needed by `x < low || x > high`, whichever half decides. */
void lowering::demand_common_operand(tree combination)
{
    gassign *joint = computation_of(combination);
    gassign *halves[2] = {};
    for (unsigned i = 0; i < 2 && joint && gimple_num_ops(joint) == 3; i++)
        halves[i] = computation_of(gimple_op(joint, i + 1));
    if (!is_comparison(halves[0]) || !is_comparison(halves[1]))
        return;
    for (tree operand : {gimple_assign_rhs1(halves[0]), gimple_assign_rhs2(halves[0])})
        if (operand == gimple_assign_rhs1(halves[1]) || operand == gimple_assign_rhs2(halves[1]))
            demand(operand);
}

/* What a test demands before it branches (`taken` is null), or on one of its edges. */
void lowering::demand_for_test(gcond *test, edge taken)
{
    if (may_run_unguarded_tests(m.fun))
        return;
    tree_code code = gimple_cond_code(test);
    tree left = gimple_cond_lhs(test);
    tree right = gimple_cond_rhs(test);
    bool is_combination = TREE_CODE(TREE_TYPE(left)) == BOOLEAN_TYPE && integer_zerop(right);
    if (!taken) {
        if (tests_may_be_merged())
            return;
        demand(left);
        demand(right);
        if (is_combination)
            demand_common_operand(left);
        return;
    }
    bool on_true = taken->flags & EDGE_TRUE_VALUE;
    if (!is_combination) {
        demand_for_outcome(code, left, right, on_true);
        return;
    }
    /* Every part of a true conjunction is true, and of a false disjunction false. */
    bool outcome = on_true == (code == NE_EXPR);
    std::vector<tree> parts(1, left);
    for (unsigned i = 0; i < parts.size() && i < MAX_DEMAND; i++) {
        gassign *part = computation_of(parts[i]);
        if (is_comparison(part))
            demand_for_outcome(gimple_assign_rhs_code(part), gimple_assign_rhs1(part),
                               gimple_assign_rhs2(part), outcome);
        else if (part && gimple_assign_rhs_code(part) == (outcome ? BIT_AND_EXPR : BIT_IOR_EXPR))
            parts.insert(parts.end(), {gimple_assign_rhs1(part), gimple_assign_rhs2(part)});
    }
}

/* GCC takes a signed operation not to overflow. So one that may have been speculated, and all
 * that is computed from it, must not stand in for a value that wraps. */
void lowering::mark_reusable_variables()
{
    std::vector<bool> is_suspect(names.size());
    for (era_variable v = 1; v < m.values.size(); v++) {
        tree name = m.values[v];
        if (!name || TREE_CODE(name) != SSA_NAME || names[SSA_NAME_VERSION(name)].variable != v)
            continue;
        const name_info &info = names[SSA_NAME_VERSION(name)];
        /* GCC does not speculate a division that could trap. */
        bool suspect = info.statement && !info.defined_at_once &&
                       !gimple_could_trap_p(SSA_NAME_DEF_STMT(name));
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        if (gassign *assignment = computation_of(name))
            FOR_EACH_SSA_TREE_OPERAND(operand, assignment, uses, SSA_OP_USE)
                suspect |= is_suspect[SSA_NAME_VERSION(operand)];
        auto *phi = dyn_cast<gphi *>(SSA_NAME_DEF_STMT(name));
        for (unsigned i = 0; phi && i < gimple_phi_num_args(phi) && !demands_operands(phi); i++) {
            operand = gimple_phi_arg_def(phi, i);
            /* What comes round a loop has not been judged yet. */
            suspect |=
                TREE_CODE(operand) == SSA_NAME && (is_suspect[SSA_NAME_VERSION(operand)] ||
                                                   (names[SSA_NAME_VERSION(operand)].variable > v &&
                                                    !gimple_vuse(SSA_NAME_DEF_STMT(operand))));
        }
        is_suspect[SSA_NAME_VERSION(name)] = suspect;

        era_variable_info &variable = m.flow.variables.at[v];
        variable.reusable = !suspect && !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(name);
        variable.is_address = POINTER_TYPE_P(TREE_TYPE(name)) ||
                              (converts_pointers && era_is_integer(variable.type) &&
                               era_precision(variable.type) >= POINTER_SIZE);
    }
}

} // namespace era
