#include "plugin/prepare/stray_sums.h"

#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"
#include "plugin/gimple/wrapping.h"

#include <ipa-utils.h>

namespace era
{

namespace
{

const size_t MAX_PAIRS = 1 << 20;
const unsigned MAX_CHAIN = 8;

tree unconverted(tree value)
{
    gassign *cast = computation_of(value);
    return cast && (gimple_assign_cast_p(cast) || gimple_assign_ssa_name_copy_p(cast)) &&
                   tree_nop_conversion_p(TREE_TYPE(value), TREE_TYPE(gimple_assign_rhs1(cast)))
               ? unconverted(gimple_assign_rhs1(cast))
               : value;
}

/* PRE may find any two values equal, but for two constants that differ in any width. */
bool may_be_equal(tree a, tree b)
{
    return TREE_CODE(a) != INTEGER_CST || TREE_CODE(b) != INTEGER_CST ||
           static_cast<uint8_t>(TREE_INT_CST_LOW(a) - TREE_INT_CST_LOW(b)) == 0;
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
    return gimple_assign_rhs_code(sum) == gimple_assign_rhs_code(wrapping) &&
           TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(sum))) >=
               TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(wrapping))) &&
           may_be_equal(gimple_assign_rhs2(sum), gimple_assign_rhs2(wrapping));
}

bool is_signed(tree value)
{
    return INTEGRAL_TYPE_P(TREE_TYPE(value)) && !TYPE_UNSIGNED(TREE_TYPE(value));
}

bool is_wrapping_sum(const gassign *step)
{
    tree_code code = step ? gimple_assign_rhs_code(step) : ERROR_MARK;
    return (code == PLUS_EXPR || code == MINUS_EXPR || code == MULT_EXPR) &&
           INTEGRAL_TYPE_P(TREE_TYPE(gimple_assign_lhs(step))) &&
           !is_signed(gimple_assign_lhs(step));
}

bool is_converted_from_signed(tree value)
{
    gassign *cast = computation_of(value);
    return cast && gimple_assign_cast_p(cast) && is_signed(gimple_assign_rhs1(cast));
}

/* PRE looks for a signed twin at a wrapping sum's conversion to signed, and at the sum itself if
 * both its operands were signed. Returns that sum, or null. */
gassign *wrapping_sum_seen_by(gassign *step)
{
    tree operand = gimple_assign_rhs1(step);
    if (TREE_CODE(operand) != SSA_NAME || SSA_NAME_OCCURS_IN_ABNORMAL_PHI(operand) ||
        !is_supported_type(TREE_TYPE(operand)))
        return nullptr;
    if (gimple_assign_cast_p(step))
        return is_signed(gimple_assign_lhs(step)) && is_wrapping_sum(computation_of(operand))
                   ? computation_of(operand)
                   : nullptr;
    return is_wrapping_sum(step) && gimple_assign_rhs_code(step) != MULT_EXPR &&
                   is_converted_from_signed(operand) &&
                   is_converted_from_signed(gimple_assign_rhs2(step))
               ? step
               : nullptr;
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

/* As far as control goes straight on, and meets no other call. */
std::vector<gimple *> statements_after(gimple *call)
{
    std::vector<gimple *> found;
    gimple_stmt_iterator at = gsi_for_stmt(call);
    gsi_next_nondebug(&at);
    for (unsigned blocks = 0; blocks < MAX_CHAIN; blocks++) {
        for (; !gsi_end_p(at); gsi_next_nondebug(&at)) {
            if (is_gimple_call(gsi_stmt(at)) && gimple_has_side_effects(gsi_stmt(at)))
                return {};
            found.push_back(gsi_stmt(at));
        }
        basic_block block = gsi_bb(at);
        if (!single_succ_p(block))
            return {};
        if (single_succ(block)->index == EXIT_BLOCK)
            break;
        at = gsi_start_nondebug_bb(single_succ(block));
    }
    return found;
}

/* If no term is negative, no order of adding them passes the total. */
bool only_grows(gassign *sum, const std::vector<gassign *> &sums)
{
    auto is_plain_term = [&](tree term) {
        return contains(sums, assignment_to(term)) ||
               (INTEGRAL_TYPE_P(TREE_TYPE(term)) && tree_expr_nonnegative_p(term));
    };
    auto is_term = [&](tree term) {
        auto *phi =
            TREE_CODE(term) == SSA_NAME ? dyn_cast<gphi *>(SSA_NAME_DEF_STMT(term)) : nullptr;
        for (unsigned i = 0; phi && i < gimple_phi_num_args(phi); i++)
            if (gimple_phi_arg_def(phi, i) != term && !is_plain_term(gimple_phi_arg_def(phi, i)))
                return false;
        return phi || is_plain_term(term);
    };
    return gimple_assign_rhs_code(sum) == PLUS_EXPR && is_term(gimple_assign_rhs1(sum)) &&
           is_term(gimple_assign_rhs2(sum));
}

} // namespace

void make_bit_field_steps_wrap(function *fun)
{
    std::vector<gassign *> steps;
    for_each_statement(fun, [&](gimple *statement) {
        auto *step = dyn_cast<gassign *>(statement);
        gassign *load = step && overflow_is_undefined(step)
                            ? assignment_to(unconverted(gimple_assign_rhs1(step)))
                            : nullptr;
        tree place = load ? gimple_assign_rhs1(load) : NULL_TREE;
        tree declared = place && TREE_CODE(place) == COMPONENT_REF
                            ? DECL_BIT_FIELD_TYPE(TREE_OPERAND(place, 1))
                            : NULL_TREE;
        if (declared && INTEGRAL_TYPE_P(declared) &&
            TYPE_PRECISION(declared) > TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(step))))
            steps.push_back(step);
    });
    for (gassign *step : steps)
        make_wrap(step);
}

void make_moved_sums_wrap(function *fun)
{
    std::vector<gassign *> sums;
    for_each_statement(fun, [&](gimple *call) {
        tree callee = is_gimple_call(call) ? gimple_call_fndecl(call) : NULL_TREE;
        if (!callee || !gimple_call_lhs(call) || !recursive_call_p(fun->decl, callee))
            return;
        std::vector<tree> results(1, gimple_call_lhs(call));
        for (gimple *statement : statements_after(call)) {
            std::vector<tree> operands = names_used_by(statement);
            auto *step = dyn_cast<gassign *>(statement);
            if (!step || gimple_vdef(step))
                continue;
            if (std::find_first_of(operands.begin(), operands.end(), results.begin(),
                                   results.end()) != operands.end())
                results.push_back(gimple_assign_lhs(step));
            else if (overflow_is_undefined(step) && !contains(sums, step))
                sums.push_back(step);
        }
    });
    for (gassign *sum : sums)
        make_wrap(sum);
}

void make_unguarded_sums_wrap(function *fun)
{
    if (IFCOMBINE_MAKES_SUMS_WRAP)
        return;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun) {
        bool absorbs = test_of(block) && may_absorb_guard(block);
        if (!absorbs && !(test_of(block) && may_merge_with_guard(block)))
            continue;
        /* No other merger leaves a test of the sum. */
        std::vector<tree> spared;
        if (!absorbs)
            spared = slice_of(names_used_by(test_of(block)), MAX_CHAIN, is_computation);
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

void keep_twin_sums_apart(function *fun)
{
    std::vector<gassign *> sums;
    std::vector<std::pair<gassign *, gassign *>> places; /* where to mark, and the wrapping sum */
    for_each_statement(fun, [&](gimple *statement) {
        auto *step = dyn_cast<gassign *>(statement);
        if (step && INTEGRAL_TYPE_P(TREE_TYPE(gimple_assign_lhs(step))) &&
            overflow_is_undefined(step))
            sums.push_back(step);
        else if (gassign *wrapping = step ? wrapping_sum_seen_by(step) : nullptr)
            places.emplace_back(step, wrapping);
    });
    /* Past this many pairs, each is taken to have a twin. */
    bool are_many = sums.size() * places.size() > MAX_PAIRS;
    std::vector<gassign *> marked;
    for (const auto &place : places)
        if (are_many || std::any_of(sums.begin(), sums.end(),
                                    [&](gassign *sum) { return are_twins(sum, place.second); }))
            marked.push_back(place.first);
    for (gassign *step : marked) {
        gasm *veil = build_mark(MARK_TWIN, gimple_assign_rhs1(step));
        gimple_stmt_iterator at = gsi_for_stmt(step);
        gsi_insert_before(&at, veil, GSI_SAME_STMT);
        gimple_assign_set_rhs1(step, result_of_mark(veil));
        update_stmt(step);
    }
}

/* Such a loop starts at once, and its sums have no place in the source. */
void make_accumulators_wrap(function *fun)
{
    basic_block first = single_succ(ENTRY_BLOCK_PTR_FOR_FN(fun));
    tree type = TREE_TYPE(DECL_RESULT(fun->decl));
    if (!ANY_INTEGRAL_TYPE_P(type) && !POINTER_TYPE_P(type))
        return;
    if (single_pred_p(first) && (!single_succ_p(first) || single_pred_p(single_succ(first))))
        return;
    std::vector<gassign *> sums;
    for_each_statement(fun, [&](gimple *statement) {
        auto *sum = dyn_cast<gassign *>(statement);
        if (sum && !gimple_has_location(sum) &&
            (overflow_is_undefined(sum) || is_sum_of_signed_parts(sum)))
            sums.push_back(sum);
    });
    if (std::all_of(sums.begin(), sums.end(), [&](gassign *sum) { return only_grows(sum, sums); }))
        return;
    for (gassign *sum : sums)
        (is_sum_of_signed_parts(sum) ? make_parts_wrap : make_wrap)(sum);
}

} // namespace era
