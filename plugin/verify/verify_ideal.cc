/* Asserts that a branch sees the ideal value: computed again in the widest type, it is the same. */
#include "plugin/gimple/statements.h"
#include "plugin/verify/verify.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

class ideal_builder : public condition_builder
{
  public:
    explicit ideal_builder(const ideal_value &premise) : premise(premise) {}
    tree holds();

  private:
    tree widened(tree value, bool is_offset = false);
    tree ideal(tree value);

    const ideal_value &premise;
    tree wide = widest_type(UNSIGNED);
};

tree ideal_builder::widened(tree value, bool is_offset)
{
    return convert(wide, is_offset ? convert(ssizetype, hidden(value)) : hidden(value));
}

tree ideal_builder::ideal(tree value)
{
    gassign *step = assignment_to(value);
    if (!step || !contains(premise.steps, step))
        return widened(value);
    tree_code code = gimple_assign_rhs_code(step);
    tree first = ideal(gimple_assign_rhs1(step));
    if (code == POINTER_PLUS_EXPR)
        return emit(wide, PLUS_EXPR, first, widened(gimple_assign_rhs2(step), true));
    if (gimple_num_ops(step) == 3)
        return emit(wide, code == POINTER_DIFF_EXPR ? MINUS_EXPR : code, first,
                    ideal(gimple_assign_rhs2(step)));
    return code == NEGATE_EXPR ? emit(wide, code, first) : first;
}

tree ideal_builder::holds()
{
    gassign *last = premise.steps.back();
    tree value = gimple_assign_lhs(last);
    tree is_ideal = NULL_TREE;
    if (gimple_assign_rhs_code(last) == EXACT_DIV_EXPR)
        is_ideal = test(EQ_EXPR,
                        emit(TREE_TYPE(value), TRUNC_MOD_EXPR, hidden(gimple_assign_rhs1(last)),
                             gimple_assign_rhs2(last)),
                        build_zero_cst(TREE_TYPE(value)));
    else
        is_ideal = test(EQ_EXPR, ideal(value), widened(value));
    return premise.other ? either(is_ideal, test(EQ_EXPR, hidden(premise.other), premise.extreme))
                         : is_ideal;
}

} // namespace

void assert_ideal_values(const std::vector<ideal_value> &premises, assertions &list)
{
    for (const ideal_value &premise : premises) {
        ideal_builder builder(premise);
        list.add_premise(builder.holds(), location_of({premise.steps.back(), site::WHOLE}),
                         "the operation is exact");
        gimple_stmt_iterator at = gsi_for_stmt(premise.test);
        if (premise.taken)
            gsi_insert_seq_on_edge(premise.taken, builder.sequence);
        else
            gsi_insert_seq_before(&at, builder.sequence, GSI_SAME_STMT);
    }
    gsi_commit_edge_inserts();
}

} // namespace era
