#include "plugin/prepare/unguarded_sums.h"

#include "plugin/gimple/statements.h"
#include "plugin/gimple/wrapping.h"

namespace era
{
namespace
{

const unsigned MAX_CHAIN = 8, MAX_TESTS = 32;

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

bool is_arithmetic(gimple *step)
{
    tree_code code = is_computation(step) ? gimple_assign_rhs_code(step) : BIT_AND_EXPR;
    return (code != BIT_AND_EXPR && code != LSHIFT_EXPR && code != RSHIFT_EXPR) ||
           (is_computation(step) && TREE_CODE(TREE_TYPE(gimple_assign_lhs(step))) == BOOLEAN_TYPE);
}

basic_block past_forwarder(basic_block block)
{
    return single_succ_p(block) && statements_of({block}).empty() ? single_succ(block) : block;
}

/* Whether the block's test and the one before it share an operand and a way out. */
bool may_merge_with_guard(basic_block block)
{
    gcond *outer = single_pred_p(block) ? test_of(single_pred(block)) : nullptr;
    if (!outer)
        return false;
    basic_block way_out = past_forwarder(other_edge(single_pred_edge(block))->dest);
    if (past_forwarder(EDGE_SUCC(block, 0)->dest) != way_out &&
        past_forwarder(EDGE_SUCC(block, 1)->dest) != way_out)
        return false;
    std::vector<tree> tested = slice_of(names_used_by(outer), MAX_CHAIN, is_computation);
    for (tree name : slice_of(names_used_by(test_of(block)), MAX_CHAIN, is_computation))
        if (contains(tested, name))
            return true;
    return false;
}

/* What a test, or a flag that it combines, compares with a constant; or, as `bounded`, with a value
 * that GCC knows not to be negative. */
struct range_tests {
    std::vector<tree> tested, bounded;
};

void add_range_test(tree left, tree right, range_tests &found)
{
    auto is_natural = [](tree name) {
        return TREE_CODE(name) == SSA_NAME && INTEGRAL_TYPE_P(TREE_TYPE(name)) &&
               !wi::neg_p(get_nonzero_bits(name));
    };
    auto is_offset = [](gimple *step) {
        return is_computation(step) && names_used_by(step).size() == 1;
    };
    if (TREE_CODE(left) == SSA_NAME && CONSTANT_CLASS_P(right))
        for (tree name : slice_of({left}, MAX_CHAIN, is_offset))
            found.tested.push_back(name);
    for (int i = 0; i < 2; i++, std::swap(left, right))
        if (is_natural(unconverted(right)) || is_natural(right))
            found.bounded.push_back(unconverted(left));
}

range_tests range_tests_in(basic_block block)
{
    range_tests found;
    for (gimple *statement : statements_of({block}))
        if (is_a<gcond *>(statement))
            add_range_test(gimple_cond_lhs(statement), gimple_cond_rhs(statement), found);
        else if (is_a<gassign *>(statement) && is_comparison(as_a<gassign *>(statement)))
            add_range_test(gimple_assign_rhs1(statement), gimple_assign_rhs2(statement), found);
    return found;
}

bool share_a_name(const std::vector<tree> &a, const std::vector<tree> &b)
{
    return std::find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end();
}

/* The block that the chain goes on in, if it too leads to the way out and has no effects. */
basic_block next_in_chain(edge onward, basic_block way_out)
{
    basic_block block = onward->dest;
    if (!single_pred_p(block) || block->index < NUM_FIXED_BLOCKS)
        return nullptr;
    for (gimple *statement : statements_of({block}))
        if (gimple_vdef(statement) || gimple_has_side_effects(statement))
            return nullptr;
    for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++)
        if (past_forwarder(EDGE_SUCC(block, i)->dest) == way_out)
            return block;
    return nullptr;
}

/* Adds the sums that run early if the test that `onward` leaves is merged with a later one. */
void add_sums_of_chain(edge onward, std::vector<gassign *> &sums)
{
    basic_block way_out = past_forwarder(other_edge(onward)->dest);
    std::vector<basic_block> chain;
    while (basic_block block =
               chain.size() < MAX_TESTS ? next_in_chain(onward, way_out) : nullptr) {
        chain.push_back(block);
        if (!test_of(block))
            break;
        onward = EDGE_SUCC(block, past_forwarder(EDGE_SUCC(block, 0)->dest) == way_out);
    }
    if (chain.empty())
        return;
    range_tests first = range_tests_in(single_pred(chain[0]));
    for (; !chain.empty(); chain.pop_back()) {
        range_tests last = range_tests_in(chain.back());
        if (!share_a_name(first.tested, last.tested) && !share_a_name(first.tested, last.bounded) &&
            !share_a_name(first.bounded, last.tested))
            continue;
        for (gimple *statement : statements_of(chain)) {
            auto *sum = dyn_cast<gassign *>(statement);
            if (sum && INTEGRAL_TYPE_P(TREE_TYPE(gimple_assign_lhs(sum))) &&
                overflow_is_undefined(sum) && gimple_assign_rhs_code(sum) != POINTER_DIFF_EXPR &&
                !contains(sums, sum))
                sums.push_back(sum);
        }
        return;
    }
}

} // namespace

void make_unguarded_sums_wrap(function *fun)
{
    if (IFCOMBINE_MAKES_SUMS_WRAP)
        return;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun) {
        bool absorbs = test_of(block) && may_absorb_guard(block);
        if (!absorbs && !(test_of(block) && may_merge_with_guard(block)))
            continue;
        /* No other merger leaves a test of the sum, but one of bits. */
        std::vector<tree> spared;
        if (!absorbs)
            spared = slice_of(names_used_by(test_of(block)), MAX_CHAIN, is_arithmetic);
        /* ifcombine leaves a block alone that touches memory. */
        std::vector<gimple *> statements = statements_of({block});
        if (std::any_of(statements.begin(), statements.end(),
                        [](gimple *statement) { return gimple_vuse(statement); }))
            continue;
        for (gimple *statement : statements)
            if (is_a<gassign *>(statement) &&
                INTEGRAL_TYPE_P(TREE_TYPE(gimple_get_lhs(statement))) &&
                overflow_is_undefined(as_a<gassign *>(statement)) &&
                !contains(spared, gimple_get_lhs(statement)) &&
                gimple_assign_rhs_code(statement) != POINTER_DIFF_EXPR)
                make_wrap(as_a<gassign *>(statement));
    }
}

void make_sums_in_chains_wrap(function *fun)
{
    std::vector<gassign *> sums;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (unsigned i = 0; i < 2 && test_of(block); i++)
            add_sums_of_chain(EDGE_SUCC(block, i), sums);
    for (gassign *sum : sums)
        make_wrap(sum);
}

} // namespace era
