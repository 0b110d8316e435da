/* `i < (end - begin) / 48` as `i * 48 < end - begin`, whose product the address needs anyway.
 *
 * The comparison is unsigned, and the division signed and exact. If the signed product fits, the
 * two tests agree. If it does not, `i` is further from zero than the quotient, and so, taken
 * unsigned, the lesser just if the quotient is negative.
 */
#include "plugin/cheapen/cheapen.h"
#include "plugin/gimple/checks.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

/* Up to this size an address scales its index for nothing. */
const unsigned MAX_FREE_SCALE = 8;

struct length_check {
    branch_check branch;
    tree index, length;
    gassign *division;
    tree_code passes; /* index < length, or <= */
};

bool target_flags_overflow(machine_mode mode)
{
    bool has_flag = false;
#ifdef HAVE_mulvsi4
    has_flag |= mode == SImode && HAVE_mulvsi4;
#endif
#ifdef HAVE_mulvdi4
    has_flag |= mode == DImode && HAVE_mulvdi4;
#endif
    return has_flag && mode != VOIDmode;
}

bool find_length_check(gcond *test, length_check &found)
{
    tree index = gimple_cond_lhs(test);
    tree length = gimple_cond_rhs(test);
    tree type = TREE_TYPE(index);
    if (!failure_edge(test) || TREE_CODE(type) != INTEGER_TYPE || !TYPE_UNSIGNED(type) ||
        TYPE_PRECISION(type) != static_cast<unsigned>(BITS_PER_WORD))
        return false;
    tree_code code = gimple_cond_code(test);
    if (failure_edge(test)->flags & EDGE_TRUE_VALUE)
        code = invert_tree_comparison(code, false);
    if (code == GT_EXPR || code == GE_EXPR) {
        std::swap(index, length);
        code = swap_tree_comparison(code);
    }
    gassign *division = computation_of(unconverted(length));
    found = {branch_check(test), index, length, division, code};
    if ((code != LT_EXPR && code != LE_EXPR) || TREE_CODE(index) != SSA_NAME || !division ||
        gimple_assign_rhs_code(division) != EXACT_DIV_EXPR)
        return false;
    tree bytes = gimple_assign_rhs1(division);
    tree size = gimple_assign_rhs2(division);
    return TREE_CODE(bytes) == SSA_NAME && !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(bytes) &&
           !TYPE_UNSIGNED(TREE_TYPE(bytes)) && tree_fits_shwi_p(size) && tree_to_shwi(size) > 1 &&
           tree_to_shwi(size) <= INT16_MAX &&
           gimple_bb(division)->loop_father == gimple_bb(test)->loop_father;
}

/* A widened value of half the width. */
bool cannot_overflow(tree index)
{
    gassign *cast = computation_of(unconverted(index));
    return cast && CONVERT_EXPR_CODE_P(gimple_assign_rhs_code(cast)) &&
           INTEGRAL_TYPE_P(TREE_TYPE(gimple_assign_rhs1(cast))) &&
           2 * TYPE_PRECISION(TREE_TYPE(gimple_assign_rhs1(cast))) <=
               TYPE_PRECISION(TREE_TYPE(index));
}

/* The same product, after the check has passed. */
std::vector<gassign *> later_products(const length_check &check)
{
    std::vector<gassign *> products;
    basic_block own = gimple_bb(check.branch.test);
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, check.index) {
        auto *product = dyn_cast<gassign *>(USE_STMT(use));
        if (product && gimple_assign_rhs_code(product) == MULT_EXPR &&
            tree_int_cst_equal(gimple_assign_rhs2(product), gimple_assign_rhs2(check.division)) &&
            gimple_bb(product) != own && dominated_by_p(CDI_DOMINATORS, gimple_bb(product), own))
            products.push_back(product);
    }
    return products;
}

/* The division goes only if all that uses it does. */
bool is_worth(const length_check &check)
{
    tree quotient = gimple_assign_lhs(check.division);
    if (check.length != quotient && !has_single_use(quotient))
        return false;
    bool is_shift = integer_pow2p(gimple_assign_rhs2(check.division));
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, check.length) {
        length_check other = {};
        auto *test = dyn_cast<gcond *>(USE_STMT(use));
        if (is_gimple_debug(USE_STMT(use)))
            continue;
        if (!test || !find_length_check(test, other) || other.length != check.length ||
            !(cannot_overflow(other.index) ||
              (!is_shift && target_flags_overflow(TYPE_MODE(TREE_TYPE(quotient))))))
            return false;
        if ((is_shift || !has_single_use(check.length)) &&
            (later_products(other).empty() ||
             tree_to_uhwi(gimple_assign_rhs2(check.division)) <= MAX_FREE_SCALE))
            return false;
    }
    return true;
}

/* Leads a product that does not fit to a cold test of the sign of `bytes`. */
void branch_on_overflow(const branch_check &check, tree flag, tree bytes)
{
    basic_block passed = split_edge(check.passing());
    basic_block failed = split_edge(check.failure());
    gcond *test =
        gimple_build_cond(NE_EXPR, flag, build_zero_cst(TREE_TYPE(flag)), NULL_TREE, NULL_TREE);
    gimple_set_location(test, gimple_location(check.test));
    basic_block side = add_side_exit(test, gsi_for_stmt(check.test));
    gimple_stmt_iterator at = gsi_start_bb(side);
    gsi_insert_after(
        &at,
        gimple_build_cond(LT_EXPR, bytes, build_zero_cst(TREE_TYPE(bytes)), NULL_TREE, NULL_TREE),
        GSI_NEW_STMT);
    make_edge(side, passed, EDGE_TRUE_VALUE)->probability = profile_probability::never();
    make_edge(side, failed, EDGE_FALSE_VALUE)->probability = profile_probability::always();
}

void compare_in_bytes(cheapening &job, const length_check &check,
                      const std::vector<gassign *> &products)
{
    tree bytes = gimple_assign_rhs1(check.division);
    tree size = gimple_assign_rhs2(check.division);
    tree type = TREE_TYPE(bytes);
    tree bits = TREE_TYPE(check.index);
    condition_builder code;
    tree product = NULL_TREE;
    tree flag = NULL_TREE;
    if (cannot_overflow(check.index)) {
        product = code.emit(bits, MULT_EXPR, check.index, fold_convert(bits, size));
    } else {
        gcall *call =
            gimple_build_call_internal(IFN_MUL_OVERFLOW, 2, code.convert(type, check.index), size);
        tree pair = make_ssa_name(build_complex_type(type));
        gimple_call_set_lhs(call, pair);
        gimple_call_set_nothrow(call, true);
        gimple_seq_add_stmt(&code.sequence, call);
        product =
            code.convert(bits, code.emit(type, REALPART_EXPR, build1(REALPART_EXPR, type, pair)));
        flag = code.emit(type, IMAGPART_EXPR, build1(IMAGPART_EXPR, type, pair));
    }
    tree limit = code.convert(bits, bytes);
    if (job.settings.verify) {
        tree zero = build_zero_cst(type);
        tree passes = code.test(check.passes, product, limit);
        if (flag)
            passes = code.either(
                code.both(code.test(EQ_EXPR, flag, zero), passes),
                code.both(code.test(NE_EXPR, flag, zero), code.test(LT_EXPR, bytes, zero)));
        tree agrees =
            code.test(EQ_EXPR, passes, code.test(check.passes, check.index, check.length));
        job.assert_before(check.branch.test, code, agrees);
        return;
    }
    gimple_seq_set_location(code.sequence, gimple_location(check.branch.test));
    gimple_stmt_iterator at = gsi_for_stmt(check.branch.test);
    gsi_insert_seq_before(&at, code.sequence, GSI_SAME_STMT);
    gimple_cond_set_condition(
        check.branch.test,
        check.branch.fails_if_true ? invert_tree_comparison(check.passes, false) : check.passes,
        product, limit);
    update_stmt(check.branch.test);
    for (gassign *later : products) {
        at = gsi_for_stmt(later);
        gimple_assign_set_rhs_with_ops(&at, NOP_EXPR, product);
        update_stmt(gsi_stmt(at));
    }
    if (flag)
        branch_on_overflow(check.branch, flag, bytes);
}

} // namespace

void compare_lengths_in_bytes(cheapening &job)
{
    std::vector<std::pair<length_check, std::vector<gassign *>>> found;
    for (gcond *test : job.hot_checks()) {
        length_check check = {};
        if (find_length_check(test, check) && is_worth(check))
            found.emplace_back(check, later_products(check));
    }
    for (const auto &entry : found) {
        auto text = [&] {
            return "compared `" + describe(entry.first.index) + "` with the length in bytes";
        };
        if (job.begin(REWRITE_CHEAPENING, entry.first.branch.test, text))
            compare_in_bytes(job, entry.first, entry.second);
    }
}

} // namespace era
