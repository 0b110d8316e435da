#include "plugin/lower/premises/ideal.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"
#include "plugin/lower/premises/merged_tests.h"

namespace era
{
namespace
{

const size_t MAX_STEPS = 6, MAX_SLICE = 16, MAX_PARTS = 16;

/* How many earlier branches are asked whether a premise of theirs holds from here on. */
const unsigned MAX_DISTANCE = 8;

/* A comparison with a greater constant is taken for a test against overflow, in whatever type. */
const int LARGE = 1 << 24;

bool is_sum(tree value)
{
    gassign *step = computation_of(value);
    return step && overflow_is_undefined(step) && type_has_mode_precision_p(TREE_TYPE(value)) &&
           gimple_assign_rhs_code(step) != ABS_EXPR;
}

/* A signed value that is only widened is the same number. */
tree unwidened(tree value)
{
    gassign *cast = computation_of(value);
    tree from =
        cast && gimple_assign_cast_p(cast) ? TREE_TYPE(gimple_assign_rhs1(cast)) : NULL_TREE;
    return from && INTEGRAL_TYPE_P(from) && !TYPE_UNSIGNED(from) &&
                   INTEGRAL_TYPE_P(TREE_TYPE(value)) &&
                   TYPE_PRECISION(from) < TYPE_PRECISION(TREE_TYPE(value))
               ? gimple_assign_rhs1(cast)
               : value;
}

bool is_ordinary_constant(tree value)
{
    return TREE_CODE(value) == INTEGER_CST && !TYPE_UNSIGNED(TREE_TYPE(value)) &&
           TYPE_PRECISION(TREE_TYPE(value)) >= 32 && wi::ltu_p(wi::abs(wi::to_wide(value)), LARGE);
}

gphi *phi_of(tree value)
{
    return TREE_CODE(value) == SSA_NAME ? dyn_cast<gphi *>(SSA_NAME_DEF_STMT(value)) : nullptr;
}

/* Whether the edge gives a PHI of a loop's header this value, which is the PHI's own plus a step.
 * The source computes such a value before it goes round again. */
bool is_next_value(tree value, edge e)
{
    if (!is_sum(value) || e->dest != e->dest->loop_father->header)
        return false;
    for (tree operand : names_used_by(computation_of(value))) {
        gphi *phi = phi_of(operand);
        if (phi && gimple_bb(phi) == e->dest && PHI_ARG_DEF_FROM_EDGE(phi, e) == value)
            return true;
    }
    return false;
}

/* The back edge that control takes from `e` with no effect on the way, unless a check fails. */
edge back_edge_after(edge e)
{
    for (unsigned i = 0; i < MAX_DISTANCE && single_pred_p(e->dest) && !has_effects(e->dest); i++) {
        gcond *test = test_of(e->dest);
        if (test ? !failure_edge(test) : !single_succ_p(e->dest))
            break;
        e = test ? other_edge(failure_edge(test)) : single_succ_edge(e->dest);
    }
    return e;
}

bool is_exit_of(gimple *statement, class loop *loop)
{
    return is_a<gcond *>(statement) && gimple_bb(statement)->loop_father == loop &&
           loop_exits_from_bb_p(loop, gimple_bb(statement));
}

bool decides_exit(tree value, class loop *loop)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, value)
        if (is_exit_of(USE_STMT(use), loop))
            return true;
    return false;
}

/* An operand that may have wrapped, and that the expression is meant to bring back: a running
 * sum, as GCC makes of a tail recursion, or arithmetic that was done in another type. */
bool may_have_wrapped(tree leaf)
{
    if (gassign *cast = computation_of(leaf)) {
        tree from = gimple_assign_rhs1(cast);
        gassign *source = gimple_assign_cast_p(cast) ? computation_of(from) : nullptr;
        return source && gimple_num_ops(source) == 3 &&
               gimple_assign_rhs_code(source) != EXACT_DIV_EXPR &&
               TYPE_PRECISION(TREE_TYPE(from)) >= TYPE_PRECISION(TREE_TYPE(leaf));
    }
    std::vector<tree> sources = slice_of({leaf}, MAX_SLICE, [](gimple *definition) {
        return is_a<gphi *>(definition) && !is_loop_counter(as_a<gphi *>(definition));
    });
    return sources.size() >= MAX_SLICE || std::any_of(sources.begin(), sources.end(), is_sum);
}

/* A part that an earlier branch has seen is a value of the source's own, and so an operand. */
bool is_compared_before(tree value, basic_block place)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, value) {
        /* A test of a range is `(unsigned)value - low <= width`. */
        gimple *user = USE_STMT(use);
        use_operand_p next = nullptr;
        for (tree_code code : {NOP_EXPR, PLUS_EXPR})
            if (is_computation(user) && gimple_assign_rhs_code(user) == code &&
                TYPE_UNSIGNED(TREE_TYPE(gimple_assign_lhs(user))) &&
                !single_imm_use(gimple_assign_lhs(user), &next, &user))
                user = USE_STMT(use);
        if (is_a<gcond *>(user) && gimple_bb(user) != place &&
            dominated_by_p(CDI_DOMINATORS, place, gimple_bb(user)))
            return true;
    }
    return false;
}

basic_block place_of(const ideal_value &premise)
{
    return premise.taken ? premise.taken->src : gimple_bb(premise.test);
}

/* Whether an earlier test hung on both its sides, given that control went on to the block. */
bool was_needed(gcond *test, basic_block place)
{
    tree_code code = gimple_cond_code(test);
    int strict_flag = code == LT_EXPR || code == GT_EXPR ? EDGE_TRUE_VALUE : EDGE_FALSE_VALUE;
    edge strict = EDGE_SUCC(gimple_bb(test), !(EDGE_SUCC(gimple_bb(test), 0)->flags & strict_flag));
    return (code == EQ_EXPR || code == NE_EXPR || CONSTANT_CLASS_P(gimple_cond_rhs(test)) ||
            (single_pred_p(strict->dest) && dominated_by_p(CDI_DOMINATORS, place, strict->dest))) &&
           !may_run_unguarded(test);
}

/* GCC may have computed the value ahead of a guard for one use, and then have found that it also
 * serves for a sum that wraps. So each other use must follow the test, or be sure to precede it. */
bool may_be_computed_for_another_use(tree value, const ideal_value &premise)
{
    basic_block place = place_of(premise);
    std::vector<tree> derived(1, value);
    for (size_t next = 0; next < derived.size(); next++) {
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, derived[next]) {
            gimple *user = USE_STMT(use);
            auto *phi = dyn_cast<gphi *>(user);
            basic_block block =
                phi ? gimple_phi_arg_edge(phi, PHI_ARG_INDEX_FROM_USE(use))->src : gimple_bb(user);
            bool follows = dominated_by_p(CDI_DOMINATORS, block, place) &&
                           (block != place || phi || is_ctrl_stmt(user));
            if (is_gimple_debug(user) || follows || user == premise.test)
                continue;
            if (is_comparison(dyn_cast<gassign *>(user))) {
                if (!contains(slice_of(names_used_by(premise.test), MAX_PARTS, is_computation),
                              gimple_assign_lhs(user)))
                    return true;
            } else if (!dominated_by_p(CDI_DOMINATORS, place, block) ||
                       derived.size() == MAX_SLICE || phi ||
                       (is_a<gcond *>(user) &&
                        !(is_sum(derived[next]) && was_needed(as_a<gcond *>(user), place)))) {
                return true;
            } else if (is_computation(user) && !contains(derived, gimple_assign_lhs(user))) {
                derived.push_back(gimple_assign_lhs(user));
            }
        }
    }
    return false;
}

/* An upper bound on the bits that the ideal value takes. */
unsigned width_of(tree value, const std::vector<gassign *> &steps)
{
    if (TREE_CODE(value) == INTEGER_CST)
        return wi::min_precision(wi::to_wide(value), SIGNED) + 1;
    gassign *step = assignment_to(value);
    if (!step || !contains(steps, step))
        return TYPE_PRECISION(TREE_TYPE(value)) + 1;
    unsigned first = width_of(gimple_assign_rhs1(step), steps);
    unsigned second = gimple_num_ops(step) == 3 ? width_of(gimple_assign_rhs2(step), steps) : 0;
    return gimple_assign_rhs_code(step) == MULT_EXPR ? first + second : std::max(first, second) + 1;
}

bool is_near_a_limit(tree value)
{
    tree type = TREE_TYPE(value);
    if (TREE_CODE(value) != INTEGER_CST || TYPE_PRECISION(type) < 32)
        return false;
    if (POINTER_TYPE_P(type))
        return !integer_zerop(value);
    return wi::gts_p(wi::abs(wi::to_widest(value)), LARGE);
}

/* INT_MAX - n, or INT_MAX / n. */
bool is_room_below_a_limit(const gassign *step)
{
    return step && is_near_a_limit(gimple_assign_rhs1(step)) &&
           (gimple_assign_rhs_code(step) == MINUS_EXPR ||
            gimple_assign_rhs_code(step) == TRUNC_DIV_EXPR);
}

/* The exact division that a value is, or is a conversion of. */
gassign *exact_division(tree value)
{
    gassign *step = computation_of(value);
    if (step && gimple_assign_cast_p(step))
        step = computation_of(gimple_assign_rhs1(step));
    return step && gimple_assign_rhs_code(step) == EXACT_DIV_EXPR &&
                   TREE_CODE(gimple_assign_rhs2(step)) == INTEGER_CST
               ? step
               : nullptr;
}

tree extreme_of(tree type, bool is_greatest)
{
    return wide_int_to_tree(type, is_greatest
                                      ? wi::max_value(TYPE_PRECISION(type), TYPE_SIGN(type))
                                      : wi::min_value(TYPE_PRECISION(type), TYPE_SIGN(type)));
}

/* For `flag != 0` and `flag == 0`. */
bool tests_a_flag(const gcond *test)
{
    return TREE_CODE(TREE_TYPE(gimple_cond_lhs(test))) == BOOLEAN_TYPE &&
           integer_zerop(gimple_cond_rhs(test)) &&
           (gimple_cond_code(test) == NE_EXPR || gimple_cond_code(test) == EQ_EXPR);
}

} // namespace

/* GCC's loop passes, and its expansion of OpenMP, compute signed values in ways that wrap. */
bool may_trust_branches(function *fun)
{
    bool is_parallel = cgraph_node::get(fun->decl)->parallelized_function;
    if (flag_openmp)
        for_each_statement(fun, [&](gimple *statement) {
            is_parallel |=
                gimple_call_builtin_p(statement, BUILT_IN_NORMAL) &&
                strstr(IDENTIFIER_POINTER(DECL_NAME(gimple_call_fndecl(statement))), "GOMP_");
        });
    return !is_parallel;
}

bool is_loop_counter(gphi *phi)
{
    class loop *loop = gimple_bb(phi)->loop_father;
    if (gimple_bb(phi) != loop->header)
        return false;
    bool decides = decides_exit(gimple_phi_result(phi), loop);
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++) {
        tree next = gimple_phi_arg_def(phi, i);
        edge e = gimple_phi_arg_edge(phi, i);
        if (!flow_bb_inside_loop_p(loop, e->src))
            continue;
        if (!is_next_value(next, e))
            return false;
        decides |= decides_exit(next, loop);
    }
    return decides;
}

/* A program that asks whether a value is near a limit expects to get there. So the answer must not
 * rest on its having stayed away, even where the language would allow that. */
void ideal_values::find_overflow_tests()
{
    has_overflow_tests = true;
    for_each_statement(fun, [&](gimple *statement) {
        check_kind kind = classify_check(statement);
        bool is_test = kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW || kind == CHECK_POINTER;
        bool is_branch = is_a<gcond *>(statement);
        if (!is_test && !is_branch && !is_comparison(dyn_cast<gassign *>(statement)))
            return;
        std::vector<tree> slice = slice_of(names_used_by(statement), MAX_SLICE, is_computation);
        if (!is_test) {
            tree right = gimple_op(statement, is_branch ? 1 : 2);
            if (POINTER_TYPE_P(TREE_TYPE(right)) && integer_zerop(right))
                tested_for_null.add(gimple_op(statement, is_branch ? 0 : 1));
            is_test = is_near_a_limit(right);
        }
        for (tree name : slice)
            is_test |= is_room_below_a_limit(computation_of(name));
        for (tree name : is_test ? slice : std::vector<tree>())
            tested_at_limits.add(name);
    });
}

bool ideal_values::is_tested_for_overflow(const gassign *step)
{
    if (!has_overflow_tests)
        find_overflow_tests();
    tree first = gimple_assign_rhs1(step);
    tree second = gimple_assign_rhs2(step);
    bool goes_back = gimple_assign_rhs_code(step) == POINTER_PLUS_EXPR &&
                     TREE_CODE(second) == INTEGER_CST && tree_int_cst_sign_bit(second);
    return tested_at_limits.contains(first) || (second && tested_at_limits.contains(second)) ||
           (goes_back && tested_for_null.contains(first));
}

/* False if the value is no expression to assume anything of, as is one that has no place in the
 * source. `room` bounds the recursion. */
bool ideal_values::collect_steps(tree value, size_t room, ideal_value &premise)
{
    gassign *step = computation_of(value);
    if (!step || !is_sum(value))
        return !may_have_wrapped(value);
    if (room < MAX_STEPS && is_compared_before(value, place_of(premise)))
        return true;
    tree_code code = gimple_assign_rhs_code(step);
    if (!room || !gimple_has_location(step) || TYPE_PRECISION(TREE_TYPE(value)) > 64 ||
        is_tested_for_overflow(step) || may_be_computed_for_another_use(value, premise) ||
        !collect_steps(gimple_assign_rhs1(step), room - 1, premise) ||
        (code != NEGATE_EXPR && code != POINTER_PLUS_EXPR &&
         !collect_steps(gimple_assign_rhs2(step), room - 1, premise)))
        return false;
    premise.steps.push_back(step);
    return premise.steps.size() <= MAX_STEPS;
}

void ideal_values::add_value(tree value, ideal_value premise, std::vector<ideal_value> &found)
{
    value = unwidened(value);
    if (gassign *division = exact_division(value))
        premise.steps.assign(1, division);
    else if (!is_sum(value) || !collect_steps(value, MAX_STEPS, premise) ||
             (premise.steps.size() > 1 && width_of(value, premise.steps) >= ERA_MAX_PRECISION))
        return;
    found.push_back(premise);
}

/* GCC drops the first half of `x != INT_MIN && x > t`, as t cannot change that outcome. So a side
 * is needed only if the other is not at the end of its range where it decides alone. */
void ideal_values::add_side(const compared &c, bool is_left, ideal_value premise,
                            std::vector<ideal_value> &found)
{
    tree value = is_left ? c.left : c.right;
    tree other = is_left ? c.right : c.left;
    tree type = TREE_TYPE(value);
    if (!is_sum(unwidened(value)) && !exact_division(value))
        return;
    if (c.code != EQ_EXPR && c.code != NE_EXPR && TREE_CODE(other) == SSA_NAME) {
        bool is_greatest = (c.code == LE_EXPR || c.code == GT_EXPR) == is_left;
        /* No pointer is near enough to the last address for a small step to matter there. */
        gassign *step = computation_of(value);
        if (!is_greatest || gimple_assign_rhs_code(step) != POINTER_PLUS_EXPR ||
            TREE_CODE(gimple_assign_rhs2(step)) != INTEGER_CST ||
            tree_int_cst_sign_bit(gimple_assign_rhs2(step))) {
            premise.other = other;
            premise.extreme = extreme_of(type, is_greatest);
        }
    }
    add_value(value, premise, found);
}

/* Of a combination of tests nothing is sure to be needed until its outcome is known. */
std::vector<ideal_value> ideal_values::needed_before(gcond *test)
{
    std::vector<ideal_value> found;
    compared c = {gimple_cond_code(test), gimple_cond_lhs(test), gimple_cond_rhs(test)};
    for (bool is_left : {true, false})
        add_side(c, is_left, {{}, NULL_TREE, NULL_TREE, test, nullptr}, found);
    return found;
}

/* Every part of a true conjunction was needed, and of a false disjunction. */
std::vector<ideal_value> ideal_values::needed_on(edge taken)
{
    gcond *test = test_of(taken->src);
    std::vector<ideal_value> found;
    if (!tests_a_flag(test))
        return needed_before(test);
    bool outcome = ((taken->flags & EDGE_TRUE_VALUE) != 0) == (gimple_cond_code(test) == NE_EXPR);
    std::vector<tree> parts(1, gimple_cond_lhs(test));
    for (size_t i = 0; i < parts.size() && i < MAX_PARTS; i++) {
        gassign *part = computation_of(parts[i]);
        tree_code code = part ? gimple_assign_rhs_code(part) : ERROR_MARK;
        if (code == (outcome ? BIT_AND_EXPR : BIT_IOR_EXPR))
            for (tree half : names_used_by(part))
                parts.push_back(half);
        for (bool is_left : {true, false})
            if (part && is_comparison(part))
                add_side({code, gimple_assign_rhs1(part), gimple_assign_rhs2(part)}, is_left,
                         {{}, NULL_TREE, NULL_TREE, test, nullptr}, found);
    }
    return found;
}

std::vector<ideal_value> ideal_values::before(gcond *test)
{
    std::vector<ideal_value> found = needed_before(test);
    if (!found.empty() && may_run_unguarded(test))
        found.clear();
    return found;
}

std::vector<ideal_value> ideal_values::before(gswitch *choice)
{
    std::vector<ideal_value> found;
    add_value(gimple_switch_index(choice), {{}, NULL_TREE, NULL_TREE, choice, nullptr}, found);
    return found;
}

/* A premise that had to wait holds once the tests that may hide its guard have passed, or once a
 * test has shown that the other side is not extreme. */
std::vector<ideal_value> ideal_values::on(edge taken)
{
    std::vector<ideal_value> found;
    std::vector<tree> operands = names_used_by(test_of(taken->src));
    bool is_first_chance = true;
    basic_block block = taken->src;
    edge way = taken;
    for (unsigned distance = 0; distance < MAX_DISTANCE && block; distance++) {
        std::vector<ideal_value> needed =
            way && test_of(way->src) ? needed_on(way) : std::vector<ideal_value>();
        if (!needed.empty() && is_past_any_guard(way, taken)) {
            gcond *test = test_of(way->src);
            bool is_new = is_first_chance && (tests_a_flag(test) || may_run_unguarded(test));
            for (ideal_value &premise : needed) {
                premise.taken = taken;
                if (is_new || (premise.other && contains(operands, premise.other)))
                    found.push_back(premise);
            }
        }
        way = single_pred_p(block) ? single_pred_edge(block) : nullptr;
        is_first_chance =
            is_first_chance && way && test_of(way->src) && may_run_unguarded(test_of(way->src));
        block = get_immediate_dominator(CDI_DOMINATORS, block);
    }
    return found;
}

/* A counter's next value is needed if the loop goes round: seen by the last test of one trip, or by
 * the first of the next. GCC counts the trips by the same premise. */
std::vector<ideal_value> ideal_values::entering(edge e)
{
    std::vector<ideal_value> found;
    gcond *last = test_of(e->src);
    if (last && is_exit_of(last, e->src->loop_father) && !failure_edge(last))
        for (tree operand : names_used_by(last))
            if (is_next_value(operand, back_edge_after(e)))
                add_value(operand, {{}, NULL_TREE, NULL_TREE, last, e}, found);
    gcond *first = e->dest == e->dest->loop_father->header ? test_of(e->dest) : nullptr;
    if (!first || (e->flags & EDGE_COMPLEX) || has_effects(e->dest))
        return found;
    for (tree operand : {gimple_cond_lhs(first), gimple_cond_rhs(first)}) {
        gphi *phi = phi_of(unwidened(operand));
        tree next = phi && gimple_bb(phi) == e->dest ? PHI_ARG_DEF_FROM_EDGE(phi, e) : NULL_TREE;
        if (next && is_next_value(next, e) && !may_run_unguarded(first))
            add_value(next, {{}, NULL_TREE, NULL_TREE, first, e}, found);
        /* The first trip compares a fixed bound with the counter's start. */
        tree bound = gimple_op(first, operand == gimple_cond_lhs(first));
        if (next && operand == gimple_phi_result(phi) && is_ordinary_constant(next) &&
            is_sum(bound) && !flow_bb_inside_loop_p(e->dest->loop_father, e->src) &&
            gimple_bb(SSA_NAME_DEF_STMT(bound)) != e->dest && !may_run_unguarded(first))
            add_value(bound, {{}, NULL_TREE, NULL_TREE, first, e}, found);
    }
    return found;
}

} // namespace era
