#include "plugin/stray_sums.h"

#include "plugin/statements.h"
#include "plugin/wrapping.h"

namespace era
{

namespace
{

const size_t MAX_PAIRS = 1 << 22;

tree unconverted(tree value)
{
    gassign *cast = computation_of(value);
    return cast && gimple_assign_cast_p(cast) &&
                   tree_nop_conversion_p(TREE_TYPE(value), TREE_TYPE(gimple_assign_rhs1(cast)))
               ? unconverted(gimple_assign_rhs1(cast))
               : value;
}

/* PRE may find two names equal if they are defined alike. */
bool may_be_equal(tree a, tree b)
{
    a = unconverted(a);
    b = unconverted(b);
    if (TREE_CODE(a) == INTEGER_CST && TREE_CODE(b) == INTEGER_CST)
        return TYPE_PRECISION(TREE_TYPE(a)) == TYPE_PRECISION(TREE_TYPE(b)) &&
               wi::to_wide(a) == wi::to_wide(b);
    gassign *first = assignment_to(a);
    gassign *second = assignment_to(b);
    return a == b ||
           (first && second && gimple_assign_rhs_code(first) == gimple_assign_rhs_code(second) &&
            (!gimple_vuse(first) ||
             operand_equal_p(gimple_assign_rhs1(first), gimple_assign_rhs1(second))) &&
            (gimple_vuse(first) || gimple_assign_rhs1(first) == gimple_assign_rhs1(second)));
}

bool are_twins(const gassign *sum, const gassign *wrapping)
{
    tree_code code = gimple_assign_rhs_code(sum);
    if (code != gimple_assign_rhs_code(wrapping) || gimple_num_ops(sum) != 3 ||
        TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(sum))) !=
            TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(wrapping))))
        return false;
    for (unsigned i = 1; i <= (commutative_tree_code(code) ? 2U : 1U); i++)
        if (may_be_equal(gimple_assign_rhs1(sum), gimple_op(wrapping, i)) &&
            may_be_equal(gimple_assign_rhs2(sum), gimple_op(wrapping, 3 - i)))
            return true;
    return false;
}

} // namespace

void make_twin_sums_wrap(function *fun)
{
    std::vector<gassign *> sums;
    std::vector<gassign *> wrapping;
    for_each_statement(fun, [&](gimple *statement) {
        auto *assignment = dyn_cast<gassign *>(statement);
        tree type = assignment ? TREE_TYPE(gimple_assign_lhs(assignment)) : NULL_TREE;
        if (!type || !INTEGRAL_TYPE_P(type) || TYPE_UNSIGNED(type))
            return;
        gassign *source = gimple_assign_cast_p(assignment)
                              ? computation_of(gimple_assign_rhs1(assignment))
                              : nullptr;
        if (overflow_is_undefined(assignment))
            sums.push_back(assignment);
        else if (source && TYPE_UNSIGNED(TREE_TYPE(gimple_assign_lhs(source))))
            wrapping.push_back(source);
    });
    /* Past this many pairs, all of them wrap. */
    bool are_many = sums.size() * wrapping.size() > MAX_PAIRS;
    for (gassign *sum : sums)
        if (are_many || std::any_of(wrapping.begin(), wrapping.end(),
                                    [&](gassign *other) { return are_twins(sum, other); }))
            make_wrap(sum);
}

/* Such a loop starts at once, and its sums have no place in the source. */
void make_accumulators_wrap(function *fun)
{
    basic_block first = single_succ(ENTRY_BLOCK_PTR_FOR_FN(fun));
    if (!INTEGRAL_TYPE_P(TREE_TYPE(DECL_RESULT(fun->decl))) &&
        !POINTER_TYPE_P(TREE_TYPE(DECL_RESULT(fun->decl))))
        return;
    if (single_pred_p(first) && (!single_succ_p(first) || single_pred_p(single_succ(first))))
        return;
    std::vector<gassign *> sums;
    for_each_statement(fun, [&](gimple *statement) {
        auto *sum = dyn_cast<gassign *>(statement);
        if (sum && !gimple_has_location(sum) && overflow_is_undefined(sum))
            sums.push_back(sum);
    });
    for (gassign *sum : sums)
        make_wrap(sum);
}

} // namespace era
