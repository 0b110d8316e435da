#include "plugin/guards/guess/guard_conditions.h"

#include "plugin/gimple/checks.h"

namespace era
{
namespace
{

const size_t MAX_CONDITIONS = 32;

bool is_against_overflow(const comparison &claim)
{
    if (!claim.right)
        return classify_check(claim.statement) == CHECK_ARITHMETIC ||
               classify_check(claim.statement) == CHECK_OVERFLOW;
    return TREE_CODE(claim.right) == INTEGER_CST &&
           wi::gts_p(wi::abs(wi::to_widest(claim.right)), INT32_MAX / 2);
}

} // namespace

bool guard_conditions::covers(gimple *check) const
{
    bool is_seen = false;
    for (const check_part &part : parts) {
        if (part.check == check && !part.is_covered)
            return false;
        is_seen |= part.check == check;
    }
    return is_seen;
}

/* Makes it safe to compute the form's atoms after the conditions so far. */
bool guard_conditions::add_terms_of(const era_form &form, bool is_tested)
{
    terms own;
    std::vector<era_form> forms(1, form);
    for (size_t next = 0; next < forms.size(); next++)
        for (unsigned i = 0; i < forms[next].sum.count; i++) {
            era_quantity atom = forms[next].sum.atoms[i];
            const era_quantity_info &info = linear.guard.quantities.at[atom];
            if (info.kind != ERA_FIXED)
                forms.insert(forms.end(), {info.operands[0], info.operands[1]});
            else if (!fixed.collect_terms(linear.values[atom], own, is_tested))
                return false;
        }
    for (gimple *check : own.checks)
        if (!covers(check))
            return false;
    for (gassign *load : own.loads)
        if (!contains(needed.loads, load))
            needed.loads.push_back(load);
    /* This recurses once for each way in. One whose test is safe only behind itself is refused. */
    for (edge way : own.ways_in) {
        if (contains(needed.ways_in, way))
            continue;
        auto *test = test_of(way->src);
        tree_code code = gimple_cond_code(test);
        if (contains(ways_under_test, way))
            return false;
        ways_under_test.push_back(way);
        bool is_tested_first = require_fixed(
            way->flags & EDGE_TRUE_VALUE ? code : invert_tree_comparison(code, false),
            fixed.on_first_trip(gimple_cond_lhs(test)), fixed.on_first_trip(gimple_cond_rhs(test)));
        ways_under_test.pop_back();
        if (!is_tested_first)
            return false;
        needed.ways_in.push_back(way);
    }
    return true;
}

bool guard_conditions::add_condition(const era_form &form)
{
    for (condition &earlier : conditions)
        if (era_same_sum(&earlier.form.sum, &form.sum)) {
            if (form.constant < earlier.form.constant)
                earlier = {form, origin};
            return true;
        }
    if (form.sum.too_big || conditions.size() >= MAX_CONDITIONS || !add_terms_of(form))
        return false;
    conditions.push_back({form, origin});
    return true;
}

bool guard_conditions::add_found_conditions()
{
    const era_form *found = linear.guard.conditions.at;
    for (const era_form &form : std::vector<era_form>(found, found + linear.guard.conditions.count))
        if (!add_condition(form))
            return false;
    return true;
}

bool guard_conditions::require(const era_form &form)
{
    return era_find_conditions(&linear.guard, form, known.data(), known.size()) &&
           add_found_conditions();
}

bool guard_conditions::require_within(const era_form &form, era_interval range)
{
    return require(form + -range.low) && require(-1 * form + range.high);
}

bool guard_conditions::require_fixed(tree_code code, tree left, tree right)
{
    return code != ERROR_MARK && is_countable(TREE_TYPE(left)) &&
           add_condition(linear.atom(build2(code, boolean_type_node, left, right)) + -1);
}

bool guard_conditions::require_comparison(const comparison &claim)
{
    if (!is_countable(TREE_TYPE(claim.left)))
        return false;
    /* Outside a loop only forms can make one test of several. */
    bool is_order = claim.code != EQ_EXPR && claim.code != NE_EXPR;
    if (fixed.is_fixed(claim.left) && fixed.is_fixed(claim.right) && (fixed.area.loop || !is_order))
        return require_fixed(claim.code, claim.left, claim.right);
    if (is_order)
        return require(linear.slack_of(claim));
    era_form difference = linear.exact(claim.left) - linear.exact(claim.right);
    if (claim.code == EQ_EXPR)
        return require_within(difference, {0, 0});
    /* `i != 0` before a division, `i != INT_MAX` before an increment. */
    bool stays_above = TREE_CODE(claim.right) == INTEGER_CST && tree_int_cst_sgn(claim.right) <= 0;
    return require((stays_above ? 1 : -1) * difference + -1);
}

/* A pointer that moves by whole elements is as aligned as the one that it comes from. */
bool guard_conditions::require_null_check(gcall *call)
{
    tree pointer = gimple_call_arg(call, 0);
    era_form address = era_resolve(&linear.guard, linear.modular(pointer));
    era_int alignment = checked_alignment(call);
    if (sanitize_flags_p(SANITIZE_NULL) && !require(linear.exact(pointer) + -1))
        return false;
    for (unsigned i = 0; i < address.sum.count; i++) {
        if (address.sum.coefficients[i] % alignment == 0)
            continue;
        era_form base = era_form_of_quantity(address.sum.atoms[i]);
        if (era_last_varying(&linear.guard, &base) ||
            !add_condition(-1 * era_fixed_operation(&linear.guard, ERA_RESIDUE, base,
                                                    era_form_of_constant(alignment))))
            return false;
    }
    return address.constant % alignment == 0;
}

bool guard_conditions::require_call(gcall *call)
{
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        if (!is_countable(TREE_TYPE(gimple_call_arg(call, i))))
            return false;
    switch (classify_check(call)) {
    case CHECK_ARITHMETIC:
    case CHECK_OVERFLOW:
        return is_countable(checked_type(call)) &&
               require_within(linear.unwrapped(call), range_of_type(checked_type(call)));
    case CHECK_NULL:
        return require_null_check(call);
    case CHECK_POINTER:
        return require_within(linear.exact(gimple_call_arg(call, 0)) +
                                  linear.modular(gimple_call_arg(call, 1)),
                              range_of_type(sizetype));
    default: {
        limit_operands operands = limit_of_check(call);
        era_form value = linear.exact(operands.value);
        return require(linear.exact(operands.limit) - value + -(operands.code == LT_EXPR)) &&
               require(value);
    }
    }
}

/* Leaves no trace if the step fails. */
bool guard_conditions::attempt(const std::function<bool()> &step)
{
    std::vector<condition> conditions_before = conditions;
    terms needed_before = needed;
    uint32_t invariants_before = linear.guard.invariants.count;
    if (step())
        return true;
    conditions = conditions_before;
    needed = needed_before;
    linear.guard.invariants.count = invariants_before;
    return false;
}

void guard_conditions::add_part(gimple *check, const comparison &claim)
{
    origin = claim.statement;
    auto *call = dyn_cast<gcall *>(claim.statement);
    auto require_it = [&] { return call ? require_call(call) : require_comparison(claim); };
    bool is_covered = attempt(require_it);
    /* Any bound at all will do against an overflow, even the length of some other array. */
    if (!is_covered && is_against_overflow(claim)) {
        known = linear.known_in(gimple_bb(check), true);
        is_covered = attempt(require_it);
        known = linear.known_in(gimple_bb(check));
    }
    if (!is_covered && linear.describe_joins()) {
        linear.guard.goes_by_cases = true;
        is_covered = attempt(require_it);
        linear.guard.goes_by_cases = false;
    }
    parts.push_back({check, claim, is_covered});
}

/* `0 <= mask` and `mask < length` leave nothing to `0 <= length`. */
void guard_conditions::drop_implied_conditions()
{
    auto is_lower_bound = [&](const era_form &form) {
        era_quantity atom = form.sum.atoms[0];
        return form.sum.count == 1 && form.sum.coefficients[0] == 1 &&
               atom < linear.values.size() && linear.values[atom];
    };
    auto is_implied = [&](const era_form &claim) {
        for (const condition &low : conditions)
            for (const condition &order : conditions) {
                era_form rest = claim - low.form - order.form;
                if (is_lower_bound(low.form) && order.form.sum.count == 2 && !rest.sum.too_big &&
                    !rest.sum.count && rest.constant >= 0)
                    return true;
            }
        return false;
    };
    for (size_t i = conditions.size(); i-- > 0;)
        if (is_lower_bound(conditions[i].form) && is_implied(conditions[i].form))
            conditions.erase(conditions.begin() + static_cast<ptrdiff_t>(i));
}

era_interval guard_conditions::trips_when_passed()
{
    era_form least = -1 * era_form_of_quantity(linear.trip_counts.front().second);
    if (!era_find_least(&linear.guard, &least, nullptr, 0))
        return era_at_least(1);
    auto narrow = [&](era_quantity atom, era_interval range) {
        era_interval &known = linear.guard.quantities.at[atom].range;
        known = era_overlap(known, range);
    };
    era_quantity_info *first = linear.guard.quantities.at;
    const std::vector<era_quantity_info> saved(first, first + linear.guard.quantities.count);
    for (era_quantity atom = 1; atom < linear.values.size(); atom++)
        if (saved[atom].kind == ERA_FIXED && TREE_CODE(linear.values[atom]) == SSA_NAME)
            narrow(atom, likely_range(linear.values[atom]));
    for (const condition &next : conditions)
        if (next.form.sum.count == 1 && era_abs(next.form.sum.coefficients[0]) == 1)
            narrow(next.form.sum.atoms[0], next.form.sum.coefficients[0] > 0
                                               ? era_at_least(-next.form.constant)
                                               : era_at_most(next.form.constant));
    for (era_quantity atom = 1; atom < saved.size(); atom++)
        if (saved[atom].kind == ERA_QUOTIENT) {
            era_int most = era_guard_interval(&linear.guard, &saved[atom].operands[0]).high;
            narrow(atom, era_at_most(era_floor_divide(most, saved[atom].operands[1].constant)));
        }
    era_interval trips = era_shifted(era_negated(era_guard_interval(&linear.guard, &least)), 1);
    std::copy(saved.begin(), saved.end(), first);
    return trips;
}

guard_conditions::guard_conditions(const region &area, bool past_stores, bool all_wrap,
                                   const std::vector<gimple *> &refused, era_int widest_index)
    : fixed(area, past_stores), linear(fixed, all_wrap)
{
    linear.guard.widest_index = widest_index;
    for (gimple *check : statements_of(fixed.area.body)) {
        if (!is_guardable_check(check))
            continue;
        /* Outside loops, a check that some runs skip may well not hold for those. */
        basic_block block = start_of_check(check);
        bool is_wanted = area.loop || block->loop_father != area.head->loop_father ||
                         ((block->flags & ~area.head->flags) & BB_IRREDUCIBLE_LOOP) ||
                         fixed.is_sure_to_reach_any({block});
        known = linear.known_in(gimple_bb(check));
        std::vector<comparison> claims(1, {check, ERROR_MARK, NULL_TREE, NULL_TREE});
        if (auto *test = dyn_cast<gcond *>(check))
            claims = comparisons_on(
                EDGE_SUCC(gimple_bb(test), EDGE_SUCC(gimple_bb(test), 0) == failure_edge(test)));
        for (const comparison &claim : claims) {
            if (!is_wanted || contains(refused, claim.statement))
                parts.push_back({check, claim, false});
            else
                add_part(check, claim);
        }
    }
    for (const check_part &part : parts)
        if (part.is_covered && is_a<gcond *>(part.check))
            linear.look_through_flag(gimple_cond_lhs(part.check));
    /* Once the others hold, the analysis shows most tests against an overflow to be needless. */
    if (!area.loop)
        std::stable_partition(conditions.begin(), conditions.end(), [](const condition &c) {
            return era_abs(c.form.constant) < INT32_MAX / 2;
        });
    if (std::all_of(linear.values.begin(), linear.values.end(),
                    [&](tree value) { return !value || !fixed.is_protected(value); }))
        drop_implied_conditions();
    origin = nullptr;
    is_complete = separate_loads_from_stores();
}

} // namespace era
