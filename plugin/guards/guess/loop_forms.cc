/* Reads a loop's statements as linear forms, in order. */
#include "plugin/guards/guess/loop_forms.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"
#include "plugin/guards/safety/harmless.h"

namespace era
{
namespace
{

/* Bounds the recursion through definitions that precede the loop. */
const unsigned MAX_DEPTH = 5;

era_int value_of(tree constant, signop sign)
{
    wide_int bits = wi::to_wide(constant);
    return sign == SIGNED ? static_cast<era_int>(bits.to_shwi()) : bits.to_uhwi();
}

bool feeds_phi(tree name)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name)
        if (is_a<gphi *>(USE_STMT(use)))
            return true;
    return false;
}

bool is_constant(const era_form &form)
{
    return !form.sum.count && !form.sum.too_big;
}

} // namespace

bool is_countable(tree type)
{
    return is_supported_type(type) && !SCALAR_FLOAT_TYPE_P(type) && TYPE_PRECISION(type) <= 64;
}

era_interval range_of_type(tree type)
{
    return era_type_interval(
        era_integer_type(TYPE_PRECISION(type), !POINTER_TYPE_P(type) && !TYPE_UNSIGNED(type)));
}

/* Only a range that is small is worth the risk that the analysis cannot confirm it. */
era_interval likely_range(tree name)
{
    tree type = TREE_TYPE(name);
    era_interval range = range_of_type(type);
    wide_int low;
    wide_int high;
    if (!INTEGRAL_TYPE_P(type) || !get_recorded_range(name, low, high))
        return range;
    era_interval recorded = {value_of(wide_int_to_tree(type, low), TYPE_SIGN(type)),
                             value_of(wide_int_to_tree(type, high), TYPE_SIGN(type))};
    return recorded.high - recorded.low <= era_int{2} * UINT16_MAX ? recorded : range;
}

loop_forms::loop_forms(fixed_values &fixed, bool all_wrap)
    : guard(), context(fixed.earlier_loads), fixed(fixed), all_wrap(all_wrap)
{
    era_guard_init(&guard);
    for (basic_block block : fixed.area.body) {
        if (block == block->loop_father->header)
            trip_counts.emplace_back(block->loop_father, add(ERA_VARYING, era_at_least(0)));
        for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
            read_phi(at.phi());
        for (gimple *statement : statements_of({block})) {
            tree result = gimple_get_lhs(statement);
            if (result && TREE_CODE(result) == SSA_NAME && is_countable(TREE_TYPE(result)))
                remember(result, read_definition(result));
        }
    }
    for (const auto &entry : trip_counts)
        study_loop(entry.first, entry.second);
}

loop_forms::~loop_forms()
{
    era_guard_release(&guard);
}

era_quantity loop_forms::add(era_quantity_kind kind, era_interval range, const era_form &a,
                             const era_form &b, const std::vector<era_form> &premises)
{
    era_span span = era_add_forms(&guard, premises.data(), premises.size());
    era_quantity quantity = era_add_quantity(&guard, {{a, b}, range, span, kind, 0, {}, 0, false});
    values.resize(guard.quantities.count);
    drifts.resize(guard.quantities.count, {{}, {1, 0}, 0});
    return quantity;
}

void loop_forms::bound(const era_form &form, const std::vector<era_form> &premises, bool is_weak)
{
    era_add_bound(&guard,
                  {form, era_add_forms(&guard, premises.data(), premises.size()), 0, is_weak});
}

bool loop_forms::varies(const era_form &form) const
{
    era_form resolved = era_resolve(&guard, form);
    return resolved.sum.too_big || era_last_varying(&guard, &resolved);
}

void loop_forms::remember(tree name, const reading &value)
{
    era_quantity first = value.form.sum.atoms[0];
    if (value.form.sum.count == 1 && value.form.sum.coefficients[0] == 1 && !value.form.constant &&
        first < values.size() && !values[first] && is_countable(TREE_TYPE(name)))
        values[first] = name;
    numbers.put(name, readings.size());
    readings.push_back(value);
}

void loop_forms::look_through_flag(tree flag, unsigned steps)
{
    gassign *definition = computation_of(flag);
    if (!definition || TREE_CODE(TREE_TYPE(flag)) != BOOLEAN_TYPE || steps > MAX_DEPTH ||
        contains(context, definition) || !is_harmless_operation(definition))
        return;
    for (tree operand : names_used_by(definition))
        look_through_flag(operand, steps + 1);
    if (fixed.is_outside(flag))
        context.push_back(definition);
}

era_form loop_forms::atom(tree value)
{
    for (size_t known = 1; known < values.size(); known++)
        if (guard.quantities.at[known].kind == ERA_FIXED && operand_equal_p(values[known], value))
            return era_form_of_quantity(static_cast<era_quantity>(known));
    era_quantity quantity = add(ERA_FIXED, range_of_type(TREE_TYPE(value)));
    values[quantity] = value;
    return era_form_of_quantity(quantity);
}

loop_forms::reading loop_forms::opaque(tree name)
{
    return {fixed.is_fixed(name) ? atom(fixed.original_of(name))
                                 : era_form_of_quantity(add(ERA_VARYING, likely_range(name))),
            false};
}

loop_forms::reading loop_forms::read(tree operand)
{
    if (TREE_CODE(operand) == INTEGER_CST) {
        bool is_flag = TYPE_PRECISION(TREE_TYPE(operand)) == 1;
        era_int value = value_of(operand, is_flag ? UNSIGNED : SIGNED);
        return {era_form_of_constant(value),
                !era_contains(range_of_type(TREE_TYPE(operand)), value)};
    }
    if (unsigned *known = numbers.get(operand))
        return readings[*known];
    reading result = {};
    gassign *definition = fixed.is_outside(operand) ? assignment_to(operand) : nullptr;
    depth++;
    if (definition && depth <= MAX_DEPTH && read_linear(definition, result))
        context.push_back(definition);
    else
        result = opaque(operand);
    depth--;
    remember(operand, result);
    return result;
}

era_form loop_forms::modular(tree operand)
{
    return read(operand).form;
}

era_form loop_forms::exact(tree operand)
{
    if (TREE_CODE(operand) == INTEGER_CST)
        return era_form_of_constant(value_of(operand, TYPE_SIGN(TREE_TYPE(operand))));
    reading value = read(operand);
    if (!value.wraps)
        return value.form;
    era_interval range = range_of_type(TREE_TYPE(operand));
    era_quantity alias = add(ERA_ALIAS, range, value.form, {},
                             {value.form + -range.low, -1 * value.form + range.high});
    return era_form_of_quantity(alias);
}

bool loop_forms::read_arithmetic(tree_code code, tree type, tree left, tree right, reading &result)
{
    result.wraps = type && (all_wrap || !TYPE_OVERFLOW_UNDEFINED(type));
    auto form_of = [&](tree operand) { return result.wraps ? modular(operand) : exact(operand); };
    era_form a = form_of(left);
    era_form b = form_of(right);
    if (code != MULT_EXPR) {
        result.form = code == PLUS_EXPR ? a + b : a - b;
    } else if (is_constant(a) || is_constant(b)) {
        result.form = is_constant(a) ? a.constant * b : b.constant * a;
    } else {
        a = exact(left);
        b = exact(right);
        if (varies(b))
            std::swap(a, b);
        if (varies(b) || (type && !varies(a)))
            return false;
        bool is_natural = era_guard_interval(&guard, &a).low >= 0;
        result.form = era_form_of_quantity(
            add(ERA_MULTIPLE, is_natural ? era_at_least(0) : era_unbounded(), a, b));
    }
    return !result.form.sum.too_big;
}

era_form loop_forms::unwrapped(gcall *check)
{
    tree result = gimple_call_lhs(check);
    if (unsigned *known = TREE_CODE(TREE_TYPE(result)) == COMPLEX_TYPE || !fixed.is_outside(result)
                              ? numbers.get(result)
                              : nullptr)
        return readings[*known].form;
    reading value = {};
    tree left = gimple_call_arg(check, 0);
    tree right = gimple_call_arg(check, 1);
    if (!is_countable(TREE_TYPE(left)) || !is_countable(TREE_TYPE(right)) ||
        !read_arithmetic(checked_operation(check), NULL_TREE, left, right, value))
        value.form = era_form_of_quantity(0);
    if (TREE_CODE(TREE_TYPE(result)) == COMPLEX_TYPE)
        remember(result, value);
    return value.form;
}

bool loop_forms::read_conversion(tree name, tree operand, reading &result)
{
    tree to = TREE_TYPE(name);
    tree from = TREE_TYPE(operand);
    bool changes = !era_within(range_of_type(from), range_of_type(to));
    if (TYPE_PRECISION(to) > TYPE_PRECISION(from)) {
        result = {exact(operand), changes};
        return true;
    }
    result = read(operand);
    /* A length such as (size_t)(end - begin) is best compared as it is. */
    gassign *source = computation_of(operand);
    bool is_parameter = TREE_CODE(operand) == SSA_NAME && SSA_NAME_IS_DEFAULT_DEF(operand);
    bool is_length = (fixed.area.loop && !(is_parameter && feeds_phi(name))) ||
                     (source && gimple_num_ops(source) == 3);
    if (changes && is_length && TYPE_PRECISION(to) == 64 && TYPE_UNSIGNED(to) &&
        fixed.is_fixed(name) && result.form.sum.count == 1 &&
        values[result.form.sum.atoms[0]] == operand)
        return false;
    result.wraps |= changes;
    return true;
}

bool loop_forms::read_linear(gimple *definition, reading &result)
{
    tree name = gimple_get_lhs(definition);
    tree type = TREE_TYPE(name);
    auto *assignment = dyn_cast<gassign *>(definition);
    gcall *check = classify_check(definition) == CHECK_ARITHMETIC
                       ? as_a<gcall *>(definition)
                       : overflow_test(assignment, REALPART_EXPR);
    if (check && !fixed.is_outside(gimple_call_lhs(check))) {
        result = {unwrapped(check), check == definition && !check_is_fatal(check)};
        return !result.form.sum.too_big;
    }
    if (!assignment || gimple_vuse(assignment) || !is_gimple_val(gimple_assign_rhs1(assignment)) ||
        !is_countable(TREE_TYPE(gimple_assign_rhs1(assignment))))
        return false;
    tree left = gimple_assign_rhs1(assignment);
    tree right = gimple_assign_rhs2(assignment);
    tree_code code = gimple_assign_rhs_code(assignment);
    switch (code) {
    case SSA_NAME:
    case INTEGER_CST:
    CASE_CONVERT:
        return read_conversion(name, left, result);
    case PLUS_EXPR:
    case MINUS_EXPR:
    case MULT_EXPR:
        return read_arithmetic(code, type, left, right, result);
    case NEGATE_EXPR:
        return read_arithmetic(MINUS_EXPR, type, build_zero_cst(type), left, result);
    case BIT_NOT_EXPR:
        return read_arithmetic(MINUS_EXPR, type, build_minus_one_cst(type), left, result);
    case LSHIFT_EXPR:
        result = {tree_fits_uhwi_p(right) && tree_to_uhwi(right) < 32
                      ? (era_int{1} << tree_to_uhwi(right)) * modular(left)
                      : era_form_of_quantity(0),
                  true};
        return !result.form.sum.too_big;
    case POINTER_PLUS_EXPR:
    case POINTER_DIFF_EXPR:
        result = {code == POINTER_PLUS_EXPR ? modular(left) + modular(right)
                                            : modular(left) - modular(right),
                  false};
        return !result.form.sum.too_big && (code == POINTER_PLUS_EXPR || !fixed.is_fixed(name));
    default:
        return false;
    }
}

/* Operations that are not linear, but whose results lie between forms that are. */
bool loop_forms::read_bounded(gassign *definition, reading &result)
{
    tree left = gimple_assign_rhs1(definition);
    tree right = gimple_assign_rhs2(definition);
    if (gimple_num_ops(definition) != 3 || !is_countable(TREE_TYPE(left)) ||
        !is_countable(TREE_TYPE(right)))
        return false;
    tree_code code = gimple_assign_rhs_code(definition);
    bool chooses = code == MIN_EXPR || code == MAX_EXPR;
    era_form a = exact(left);
    era_form b = exact(right);
    era_interval range = likely_range(gimple_assign_lhs(definition));
    era_quantity quantity = add(chooses ? ERA_EITHER : ERA_VARYING, range, a, b);
    era_form r = era_form_of_quantity(quantity);
    era_int divisor = !is_constant(b) || b.constant < 1 ? 0
                      : code != RSHIFT_EXPR             ? b.constant
                      : b.constant < 64                 ? era_int{1} << b.constant
                                                        : 0;
    result = {r, false};
    if (chooses) {
        for (const era_form &limit : {a, b})
            bound(code == MIN_EXPR ? limit - r : r - limit);
    } else if (code == BIT_AND_EXPR && is_constant(b) && era_contains({0, INT32_MAX}, b.constant)) {
        guard.quantities.at[quantity].range = {0, b.constant};
        bound(b - r);
    } else if (code == BIT_AND_EXPR && varies(a) != varies(b)) {
        era_form mask = is_constant(b) || varies(b) ? a : b;
        bound(mask - r, {mask});
        bound(r, {mask});
    } else if (code == TRUNC_MOD_EXPR || code == FLOOR_MOD_EXPR) {
        bound(b - r + -1, {b + -1});
        bound(r, {code == TRUNC_MOD_EXPR ? a : b + -1});
    } else if (divisor &&
               (code == RSHIFT_EXPR || code == TRUNC_DIV_EXPR || code == EXACT_DIV_EXPR)) {
        era_interval whole = range_of_type(TREE_TYPE(left));
        guard.quantities.at[quantity].range =
            era_overlap(range, {era_floor_divide(whole.low, divisor), whole.high / divisor});
        /* Of a value that comes from memory, the range says more than a bound would. */
        era_form dividend = era_resolve(&guard, a);
        tree source = values[era_last_varying(&guard, &dividend)];
        if (era_guard_interval(&guard, &r).high > UINT8_MAX ||
            (source && is_a<gphi *>(SSA_NAME_DEF_STMT(source)))) {
            bound(a - divisor * r, {code == TRUNC_DIV_EXPR ? a : era_form{}});
            bound(divisor * r - a + (divisor - 1));
        }
    }
    return true;
}

loop_forms::reading loop_forms::read_definition(tree name)
{
    reading result = {};
    gassign *assignment = assignment_to(name);
    if (read_linear(SSA_NAME_DEF_STMT(name), result) ||
        (assignment && !fixed.is_fixed(name) && read_bounded(assignment, result)))
        return result;
    return opaque(name);
}

/* GCC threads `if (i > 0)`, and then joins i + 1 with the 1 that it is on the first trip. */
bool loop_forms::read_special_case(gphi *phi)
{
    for (unsigned special = 0; special < 2 && gimple_phi_num_args(phi) == 2; special++) {
        tree constant = gimple_phi_arg_def(phi, special);
        if (TREE_CODE(constant) != INTEGER_CST)
            continue;
        reading usual = read(gimple_phi_arg_def(phi, !special));
        era_form excess = era_resolve(&guard, usual.form - exact(constant));
        for (const era_form &known : known_in(gimple_phi_arg_edge(phi, special)->src)) {
            era_form sum = era_resolve(&guard, known + excess);
            if (!varies(excess) || !is_constant(sum) || sum.constant)
                continue;
            remember(gimple_phi_result(phi), usual);
            usual_ways.put(gimple_bb(phi), gimple_phi_arg_edge(phi, !special));
            return true;
        }
    }
    return false;
}

/* A join of x, x + 1 and x + 2 is x plus a little. Loop headers are studied later. */
void loop_forms::read_phi(gphi *phi)
{
    tree name = gimple_phi_result(phi);
    if (virtual_operand_p(name) || !is_countable(TREE_TYPE(name)))
        return;
    if (fixed.is_fixed(name)) {
        remember(name, opaque(name));
        return;
    }
    if (gimple_phi_num_args(phi) == 1) {
        remember(name, read(gimple_phi_arg_def(phi, 0)));
        return;
    }
    bool is_counter = gimple_bb(phi) == gimple_bb(phi)->loop_father->header;
    if (!is_counter && read_special_case(phi))
        return;
    drift hull = {{}, {1, 0}, 0};
    for (unsigned i = 0; i < gimple_phi_num_args(phi) && !is_counter; i++) {
        era_form arm = era_resolve(&guard, modular(gimple_phi_arg_def(phi, i)));
        era_interval offset = era_exactly(arm.constant);
        era_quantity last = era_last_varying(&guard, &arm);
        if (last && era_coefficient_of(&arm, last) == 1 && !era_is_empty(drifts[last].offset)) {
            offset = era_sum(offset, drifts[last].offset);
            arm = era_substitute(arm, last, &drifts[last].base);
        }
        if (arm.sum.too_big || (i && !era_same_sum(&arm.sum, &hull.base.sum))) {
            hull.offset = {1, 0};
            break;
        }
        hull = {{0, arm.sum}, era_hull(hull.offset, offset), 0};
    }
    if (era_is_single(hull.offset)) {
        remember(name, read(gimple_phi_arg_def(phi, 0)));
        return;
    }
    bool is_choice = !era_is_empty(hull.offset) && is_constant(hull.base);
    era_quantity quantity =
        add(ERA_VARYING, is_choice && era_within(hull.offset, range_of_type(TREE_TYPE(name)))
                             ? hull.offset
                             : range_of_type(TREE_TYPE(name)));
    drifts[quantity] = hull;
    bool cannot_wrap =
        POINTER_TYPE_P(TREE_TYPE(name)) || (!all_wrap && TYPE_OVERFLOW_UNDEFINED(TREE_TYPE(name)) &&
                                            TYPE_PRECISION(TREE_TYPE(name)) >= 32);
    remember(name, {era_form_of_quantity(quantity), is_counter && !cannot_wrap});
}

era_form loop_forms::slack_of(const comparison &order)
{
    bool is_less = order.code == LT_EXPR || order.code == LE_EXPR;
    if ((!is_less && order.code != GT_EXPR && order.code != GE_EXPR) ||
        !is_countable(TREE_TYPE(order.left)))
        return era_form_of_quantity(0);
    era_form left = exact(order.left);
    era_form difference = left - exact(order.right);
    return (is_less ? -1 : 1) * difference + -(order.code == LT_EXPR || order.code == GT_EXPR);
}

} // namespace era
