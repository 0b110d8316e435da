#include "plugin/stray_sums.h"

#include "plugin/statements.h"
#include "plugin/wrapping.h"

namespace era
{

namespace
{

const size_t MAX_PAIRS = 1 << 20;
const unsigned MAX_DEPTH = 3, MAX_CHAIN = 8;

tree unconverted(tree value)
{
    gassign *cast = computation_of(value);
    return cast && gimple_assign_cast_p(cast) &&
                   tree_nop_conversion_p(TREE_TYPE(value), TREE_TYPE(gimple_assign_rhs1(cast)))
               ? unconverted(gimple_assign_rhs1(cast))
               : value;
}

/* PRE may find two names equal unless they are plainly made in different ways. */
bool may_be_equal(tree a, tree b, unsigned depth = MAX_DEPTH)
{
    a = unconverted(a);
    b = unconverted(b);
    if (TREE_CODE(a) == INTEGER_CST && TREE_CODE(b) == INTEGER_CST)
        return TYPE_PRECISION(TREE_TYPE(a)) == TYPE_PRECISION(TREE_TYPE(b)) &&
               wi::to_wide(a) == wi::to_wide(b);
    if (a == b || TREE_CODE(a) != SSA_NAME || TREE_CODE(b) != SSA_NAME)
        return operand_equal_p(a, b);
    gimple *first = SSA_NAME_DEF_STMT(a);
    gimple *second = SSA_NAME_DEF_STMT(b);
    if (is_a<gphi *>(first) && is_a<gphi *>(second))
        return gimple_bb(first) == gimple_bb(second);
    if (is_a<gcall *>(first) && is_a<gcall *>(second))
        return !gimple_vdef(first) && gimple_call_same_target_p(first, second);
    if (!is_a<gassign *>(first) || !is_a<gassign *>(second) ||
        gimple_assign_rhs_code(first) != gimple_assign_rhs_code(second))
        return false;
    if (gimple_assign_single_p(first))
        return operand_equal_p(gimple_assign_rhs1(first), gimple_assign_rhs1(second));
    auto match = [&](unsigned i, unsigned j) {
        return may_be_equal(gimple_op(first, i), gimple_op(second, j), depth - 1);
    };
    return !depth || (match(1, 1) && (gimple_num_ops(first) == 2 || match(2, 2))) ||
           (commutative_tree_code(gimple_assign_rhs_code(first)) && match(1, 2) && match(2, 1));
}

/* The name that a test compares with the least or greatest value of its type, or null. */
tree tested_for_extreme(const gcond *test)
{
    tree limit = gimple_cond_rhs(test);
    if (TREE_CODE(limit) != INTEGER_CST)
        return NULL_TREE;
    wide_int value = wi::to_wide(limit);
    bool is_extreme =
        value == 0 || value == -1 || wi::only_sign_bit_p(value) || wi::only_sign_bit_p(~value);
    bool counts = TYPE_UNSIGNED(TREE_TYPE(limit)) || (value != 0 && value != -1);
    return is_extreme && counts ? unconverted(gimple_cond_lhs(test)) : NULL_TREE;
}

/* Whether a test just above rules out an extreme value of something that the block compares. */
bool may_absorb_guard(basic_block block)
{
    std::vector<tree> compared;
    for (tree name : slice_of(names_used_by(test_of(block)), MAX_CHAIN, [](gimple *step) {
             return is_computation(step) &&
                    (gimple_assign_cast_p(step) ||
                     TREE_CODE(TREE_TYPE(gimple_assign_lhs(step))) == BOOLEAN_TYPE);
         }))
        compared.push_back(unconverted(name));
    for (unsigned steps = 0; steps < MAX_CHAIN && single_pred_p(block); steps++) {
        block = single_pred(block);
        tree guarded = test_of(block) ? tested_for_extreme(test_of(block)) : NULL_TREE;
        if (guarded && contains(compared, guarded))
            return true;
    }
    return false;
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

void make_unguarded_sums_wrap(function *fun)
{
    if (IFCOMBINE_MAKES_SUMS_WRAP)
        return;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun) {
        if (!test_of(block) || !may_absorb_guard(block))
            continue;
        /* ifcombine leaves a block alone that touches memory. */
        std::vector<gimple *> statements = statements_of({block});
        if (std::any_of(statements.begin(), statements.end(),
                        [](gimple *statement) { return gimple_vuse(statement); }))
            continue;
        for (gimple *statement : statements)
            if (is_a<gassign *>(statement) &&
                INTEGRAL_TYPE_P(TREE_TYPE(gimple_get_lhs(statement))) &&
                overflow_is_undefined(as_a<gassign *>(statement)) &&
                gimple_assign_rhs_code(statement) != POINTER_DIFF_EXPR)
                make_wrap(as_a<gassign *>(statement));
    }
}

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
