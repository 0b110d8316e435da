/* GCC turns `x.size() <= y.size()` into a comparison of bytes. The division keeps signs, and the
 * order within each, so it keeps the unsigned order; and it rounds away from zero. All that holds
 * even where it leaves a remainder, as a strict order would not. */
#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"
#include "plugin/lower/lower.h"

namespace era
{
namespace
{

/* For a distance between pointers: the size of what the function counts in it. */
tree element_size_of(tree bytes)
{
    gassign *difference = computation_of(unconverted(bytes));
    if (!difference || gimple_assign_rhs_code(difference) != POINTER_DIFF_EXPR)
        return NULL_TREE;
    tree least = NULL_TREE;
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, gimple_assign_lhs(difference)) {
        auto *user = dyn_cast<gassign *>(USE_STMT(use));
        tree size = user && gimple_assign_rhs_code(user) == EXACT_DIV_EXPR
                        ? gimple_assign_rhs2(user)
                        : NULL_TREE;
        if (size && TREE_CODE(size) == INTEGER_CST && tree_int_cst_sgn(size) > 0 &&
            (!least || tree_int_cst_lt(size, least)))
            least = size;
    }
    return least;
}

} // namespace

/* As an unsigned number. It lasts, since the function may divide only much later. */
era_operand lowering::length_of(tree bytes, tree element_size)
{
    tree distance = unconverted(bytes);
    era_type type = m.type_of(TREE_TYPE(distance));
    era_operand each = integer(type, tree_to_shwi(element_size));
    era_operand quotient = compute(ERA_EXACT_DIVIDE, type, operand_of(distance), each);
    era_operand length = compute(
        ERA_CONVERT, era_integer_type(TYPE_PRECISION(TREE_TYPE(distance)), false), quotient);
    m.flow.variables.at[length].lasting = true;
    return length;
}

void lowering::assume_order_of_lengths(edge taken)
{
    for (comparison known : comparisons_on(taken)) {
        /* A loop up to the lesser length starts with this test. */
        if (known.code == NE_EXPR && integer_zerop(known.right) &&
            contains(lesser_lengths, unconverted(known.left))) {
            era_operand length = length_of(known.left, element_size_of(known.left));
            emit_relation(ERA_ASSUME, {ERA_LESS, integer(type_of(length), 0), length},
                          ERA_IS_WANTED);
        }
        if (known.code == GE_EXPR || known.code == GT_EXPR)
            std::swap(known.left, known.right);
        else if (known.code != LE_EXPR && known.code != LT_EXPR)
            continue;
        bool is_unsigned =
            INTEGRAL_TYPE_P(TREE_TYPE(known.left)) && TYPE_UNSIGNED(TREE_TYPE(known.left));
        tree size = is_unsigned ? element_size_of(known.left) : NULL_TREE;
        tree other = size ? element_size_of(known.right) : NULL_TREE;
        if (!other || !tree_int_cst_equal(size, other))
            continue;
        lesser_lengths.push_back(unconverted(known.left));
        era_operand lesser = length_of(known.left, size);
        emit_relation(ERA_ASSUME, {ERA_LESS_EQUAL, lesser, length_of(known.right, size)},
                      ERA_IS_WANTED);
    }
}

} // namespace era
