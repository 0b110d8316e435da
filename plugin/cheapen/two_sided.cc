/* One unsigned test for `low <= k && k <= high`, in a loop that changes neither bound:
 *
 *     width = the number of values between them, or 0;  loop { if (k - low >= width) both tests }
 */
#include "plugin/cheapen/cheapen.h"
#include "plugin/gimple/checks.h"
#include "plugin/guards/guess/loop_costs.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/words/describe.h"

#include <tree-ssa.h>

namespace era
{
namespace
{

/* The width takes a few instructions, and each trip saves one or two. Where the original tests may
 * yet pass, it also takes a register beside both bounds. */
const double MIN_TRIPS = 8, MIN_TRIPS_KEEPING_BOUNDS = 64;

struct two_sided {
    branch_check first, last; /* the same, if one test has both halves */
    tree value, low, high;
    bool includes_high;
};

edge passing_edge(gcond *check)
{
    return other_edge(failure_edge(check));
}

/* The next check, if what stands between can as well run before the first. */
gcond *next_check(gcond *check)
{
    basic_block next = passing_edge(check)->dest;
    gcond *test = single_pred_p(next) && !phi_nodes(next) ? test_of(next) : nullptr;
    if (!test || !failure_edge(test))
        return nullptr;
    for (gimple *statement : statements_of({next}))
        if (statement != test &&
            !(is_computation(statement) && is_harmless_operation(as_a<gassign *>(statement))))
            return nullptr;
    return test;
}

bool add_bound(two_sided &found, comparison part)
{
    if (part.right == found.value) {
        std::swap(part.left, part.right);
        part.code = swap_tree_comparison(part.code);
    }
    if (part.left != found.value ||
        (TREE_CODE(part.right) == SSA_NAME ? SSA_NAME_OCCURS_IN_ABNORMAL_PHI(part.right)
                                           : TREE_CODE(part.right) != INTEGER_CST))
        return false;
    if (part.code == LT_EXPR || part.code == LE_EXPR) {
        found.high = part.right;
        found.includes_high = part.code == LE_EXPR;
    } else if (part.code == GE_EXPR) {
        found.low = part.right;
    } else if (part.code == GT_EXPR && TREE_CODE(part.right) == INTEGER_CST) {
        tree type = TREE_TYPE(found.value);
        wide_int limit = wi::to_wide(part.right);
        if (limit != wi::max_value(TYPE_PRECISION(type), TYPE_SIGN(type)))
            found.low = wide_int_to_tree(type, limit + 1);
    }
    return true;
}

bool find_two_sided(gcond *check, two_sided &found)
{
    std::vector<comparison> parts = comparisons_on(passing_edge(check));
    gcond *last = parts.size() == 1 ? next_check(check) : check;
    if (last && last != check)
        for (const comparison &part : comparisons_on(passing_edge(last)))
            parts.push_back(part);
    if (!last || parts.size() != 2 || parts[0].code == ERROR_MARK || parts[1].code == ERROR_MARK)
        return false;
    for (tree value : {parts[0].left, parts[0].right}) {
        tree type = TREE_TYPE(value);
        found = {branch_check(check), branch_check(last), value, NULL_TREE, NULL_TREE, false};
        if (TREE_CODE(value) == SSA_NAME && TREE_CODE(type) == INTEGER_TYPE &&
            type_has_mode_precision_p(type) &&
            TYPE_PRECISION(type) <= static_cast<unsigned>(BITS_PER_WORD) &&
            !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value) && add_bound(found, parts[0]) &&
            add_bound(found, parts[1]) && found.low && found.high)
            return true;
    }
    return false;
}

bool is_set_in(class loop *loop, tree value)
{
    return TREE_CODE(value) == SSA_NAME && !SSA_NAME_IS_DEFAULT_DEF(value) &&
           flow_bb_inside_loop_p(loop, gimple_bb(SSA_NAME_DEF_STMT(value)));
}

/* If it does not fit, the width is 0 and every value takes the original tests. */
bool always_fits(const two_sided &check)
{
    tree type = TREE_TYPE(check.value);
    return !check.includes_high ||
           (TREE_CODE(check.low) == INTEGER_CST &&
            wi::to_wide(check.low) != wi::min_value(TYPE_PRECISION(type), TYPE_SIGN(type)));
}

/* The block at whose end the width is worth computing, or null. */
basic_block place_for_width(const two_sided &check)
{
    basic_block place = nullptr;
    double trips = 1;
    for (class loop *loop = gimple_bb(check.first.test)->loop_father;
         loop_outer(loop) && !is_set_in(loop, check.low) && !is_set_in(loop, check.high);
         loop = loop_outer(loop)) {
        basic_block before = get_immediate_dominator(CDI_DOMINATORS, loop->header);
        gimple *last = before->index < NUM_FIXED_BLOCKS ? nullptr : gsi_stmt(gsi_last_bb(before));
        if (before->index < NUM_FIXED_BLOCKS ||
            (last && stmt_ends_bb_p(last) && !is_ctrl_stmt(last)))
            break;
        trips *= expected_trips(loop);
        place = before;
    }
    return trips >= (always_fits(check) ? MIN_TRIPS : MIN_TRIPS_KEEPING_BOUNDS) ? place : nullptr;
}

tree build_width(const two_sided &check, basic_block place)
{
    tree bits = build_nonstandard_integer_type(TYPE_PRECISION(TREE_TYPE(check.value)), 1);
    gimple_seq code = nullptr;
    tree type =
        build_nonstandard_integer_type(TYPE_PRECISION(bits), TYPE_UNSIGNED(TREE_TYPE(check.value)));
    auto emit = [&](tree_code operation, tree result, tree a, tree b = NULL_TREE) {
        tree name = make_ssa_name(result);
        gimple_seq_add_stmt(&code, b ? gimple_build_assign(name, operation, a, b)
                                     : gimple_build_assign(name, operation, a));
        return name;
    };
    auto convert = [&](tree to, tree value) {
        return CONSTANT_CLASS_P(value) ? wide_int_to_tree(to, wi::to_wide(value))
                                       : emit(NOP_EXPR, to, value);
    };
    tree low = convert(type, check.low);
    tree high = convert(type, check.high);
    if (check.includes_high && always_fits(check))
        low = wide_int_to_tree(type, wi::to_wide(low) - 1);
    tree width =
        emit(MINUS_EXPR, bits, convert(bits, emit(MAX_EXPR, type, high, low)), convert(bits, low));
    if (!always_fits(check))
        width = emit(PLUS_EXPR, bits, width,
                     convert(bits, emit(LE_EXPR, boolean_type_node, low, high)));
    gimple_stmt_iterator end = gsi_last_bb(place);
    if (!gsi_end_p(end) && is_ctrl_stmt(gsi_stmt(end)))
        gsi_insert_seq_before(&end, code, GSI_SAME_STMT);
    else
        gsi_insert_seq_after(&end, code, GSI_NEW_STMT);
    return width;
}

void move_before(gimple *statement, gimple *place)
{
    gimple_stmt_iterator from = gsi_for_stmt(statement);
    gimple_stmt_iterator to = gsi_for_stmt(place);
    gsi_move_before(&from, &to);
}

/* The truth values that serve only the original test leave the hot path with it. */
void move_flags_of(gimple *user, basic_block hot)
{
    for (tree name : names_used_by(user))
        if (TREE_CODE(TREE_TYPE(name)) == BOOLEAN_TYPE && has_single_use(name) &&
            computation_of(name) && gimple_bb(computation_of(name)) == hot) {
            reset_debug_uses(computation_of(name));
            move_before(computation_of(name), user);
            move_flags_of(computation_of(name), hot);
        }
}

void verify(cheapening &job, const two_sided &check, condition_builder &code, tree passes)
{
    auto outcome = [&](const branch_check &branch) {
        gcond *test = branch.test;
        return code.test(
            EQ_EXPR,
            code.test(gimple_cond_code(test), gimple_cond_lhs(test), gimple_cond_rhs(test)),
            constant_boolean_node(!branch.fails_if_true, boolean_type_node));
    };
    tree original = code.both(outcome(check.first), outcome(check.last));
    job.assert_before(check.first.test, code,
                      code.test(always_fits(check) ? EQ_EXPR : LE_EXPR, passes, original));
}

void merge(cheapening &job, const two_sided &check, tree width)
{
    if (check.last.test != check.first.test)
        for (gimple *statement : statements_of({gimple_bb(check.last.test)}))
            if (statement != check.last.test)
                move_before(statement, check.first.test);
    tree bits = TREE_TYPE(width);
    condition_builder code;
    tree offset = code.convert(bits, check.value);
    if (!integer_zerop(check.low))
        offset = code.emit(bits, MINUS_EXPR, offset, code.convert(bits, check.low));
    if (job.settings.verify) {
        verify(job, check, code, code.test(LT_EXPR, offset, width));
        return;
    }
    basic_block hot = gimple_bb(check.first.test);
    basic_block passed = split_edge(check.last.passing());
    gcond *test = gimple_build_cond(LT_EXPR, offset, width, NULL_TREE, NULL_TREE);
    gimple_seq_add_stmt(&code.sequence, test);
    gimple_seq_set_location(code.sequence, gimple_location(check.first.test));
    gimple_stmt_iterator at = gsi_for_stmt(check.first.test);
    gsi_insert_seq_before(&at, code.sequence, GSI_SAME_STMT);
    edge fails = split_block(hot, test);
    fails->flags = EDGE_FALSE_VALUE;
    fails->probability = profile_probability::never();
    make_edge(hot, passed, EDGE_TRUE_VALUE)->probability = profile_probability::always();
    for (gcond *original : {check.first.test, check.last.test}) {
        gimple_bb(original)->count = profile_count::zero();
        move_flags_of(original, hot);
    }
    if (always_fits(check))
        rule_out(check.last.passing());
    loops_state_set(LOOPS_NEED_FIXUP);
}

} // namespace

void merge_two_sided_checks(cheapening &job)
{
    std::vector<std::pair<two_sided, basic_block>> found;
    hash_set<gcond *> taken;
    for (gcond *test : job.hot_checks()) {
        two_sided check = {};
        basic_block place = loop_outer(gimple_bb(test)->loop_father) && find_two_sided(test, check)
                                ? place_for_width(check)
                                : nullptr;
        if (!place || taken.contains(check.first.test) || taken.contains(check.last.test))
            continue;
        taken.add(check.first.test);
        taken.add(check.last.test);
        found.emplace_back(check, place);
    }
    /* A merge makes blocks cold, so the widths must all be in place by then. */
    std::vector<std::pair<two_sided, tree>> widths;
    for (const auto &entry : found) {
        const two_sided &check = entry.first;
        auto text = [&] {
            return "made one test of `" + describe(check.low) + " <= " + describe(check.value) +
                   (check.includes_high ? " <= " : " < ") + describe(check.high) + "`";
        };
        if (job.begin(REWRITE_CHEAPENING, check.first.test, text))
            widths.emplace_back(check, build_width(check, entry.second));
    }
    if (!widths.empty())
        free_dominance_info(CDI_DOMINATORS);
    for (const auto &entry : widths)
        merge(job, entry.first, entry.second);
}

} // namespace era
