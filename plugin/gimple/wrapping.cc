#include "plugin/gimple/wrapping.h"

#include "plugin/gimple/statements.h"

namespace era
{

bool overflow_is_undefined(const gassign *assignment)
{
    tree type = TREE_TYPE(gimple_assign_lhs(assignment));
    switch (gimple_assign_rhs_code(assignment)) {
    case PLUS_EXPR:
    case MINUS_EXPR:
    case MULT_EXPR:
    case NEGATE_EXPR:
    case ABS_EXPR:
        return INTEGRAL_TYPE_P(type) && is_supported_type(type) && TYPE_OVERFLOW_UNDEFINED(type);
    case POINTER_PLUS_EXPR:
    case POINTER_DIFF_EXPR:
        return !flag_wrapv_pointer && !sanitize_flags_p(SANITIZE_POINTER_OVERFLOW);
    default:
        return false;
    }
}

void make_wrap(gassign *assignment)
{
    tree_code code = gimple_assign_rhs_code(assignment);
    if (code == POINTER_PLUS_EXPR || code == POINTER_DIFF_EXPR)
        code = code == POINTER_PLUS_EXPR ? PLUS_EXPR : MINUS_EXPR;
    else if (!overflow_is_undefined(assignment))
        return;
    tree type =
        build_nonstandard_integer_type(TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(assignment))), 1);
    tree a = gimple_assign_rhs1(assignment);
    tree b = gimple_assign_rhs2(assignment);
    gimple_seq steps = nullptr;
    if (code != ABS_EXPR)
        a = gimple_convert(&steps, type, a);
    tree result = b ? gimple_build(&steps, code, type, a, gimple_convert(&steps, type, b))
                    : gimple_build(&steps, code == ABS_EXPR ? ABSU_EXPR : code, type, a);
    gimple_stmt_iterator at = gsi_for_stmt(assignment);
    gsi_insert_seq_before(&at, steps, GSI_SAME_STMT);
    gimple_assign_set_rhs_with_ops(&at, NOP_EXPR, result);
    update_stmt(gsi_stmt(at));
}

bool is_sum_of_signed_parts(const gassign *assignment)
{
    tree type = TREE_TYPE(gimple_assign_lhs(assignment));
    tree_code code = gimple_assign_rhs_code(assignment);
    return (code == PLUS_EXPR || code == MINUS_EXPR || code == MULT_EXPR) &&
           ANY_INTEGRAL_TYPE_P(type) && !INTEGRAL_TYPE_P(type) && TYPE_OVERFLOW_UNDEFINED(type);
}

void make_parts_wrap(gassign *assignment)
{
    tree type = TREE_TYPE(gimple_assign_lhs(assignment));
    tree wrapping = unsigned_type_for(type);
    gimple_seq steps = nullptr;
    tree a = gimple_build(&steps, VIEW_CONVERT_EXPR, wrapping, gimple_assign_rhs1(assignment));
    tree b = gimple_build(&steps, VIEW_CONVERT_EXPR, wrapping, gimple_assign_rhs2(assignment));
    tree sum = gimple_build(&steps, gimple_assign_rhs_code(assignment), wrapping, a, b);
    gimple_stmt_iterator at = gsi_for_stmt(assignment);
    gsi_insert_seq_before(&at, steps, GSI_SAME_STMT);
    gimple_assign_set_rhs_from_tree(&at, fold_build1(VIEW_CONVERT_EXPR, type, sum));
    update_stmt(gsi_stmt(at));
}

} // namespace era
