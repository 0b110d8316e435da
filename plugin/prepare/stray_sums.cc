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

/* PRE may find any two values equal, but for two constants that differ in any width. */
bool may_be_equal(tree a, tree b)
{
    return TREE_CODE(a) != INTEGER_CST || TREE_CODE(b) != INTEGER_CST ||
           static_cast<uint8_t>(TREE_INT_CST_LOW(a) - TREE_INT_CST_LOW(b)) == 0;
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
