/* Sums are computed in 64 signed bits. Where they might not fit, the guard first tests that its
 * operands are of modest size; a loop over larger ones simply runs with its checks. */
#include "plugin/guards/guard_code.h"

#include "plugin/edit/rewrite.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/wrapping.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/lower/lower.h"

namespace era
{
namespace
{

const era_int LARGE = era_int{1} << 56;
const era_int MODEST = era_int{1} << 30;

/* Two factors of this size, and a few smaller terms, still fit. */
const era_int MAX_FACTOR = (era_int{1} << 31) + (1 << 20);

era_int magnitude_of(era_interval range)
{
    return era_max(-range.low, range.high);
}

tree constant(tree type, era_int value)
{
    return build_int_cst_type(type, static_cast<HOST_WIDE_INT>(value));
}

era_form without(const era_form &form, era_quantity atom)
{
    era_form zero = {};
    return era_substitute(form, atom, &zero);
}

} // namespace

tree guard_code::append(gassign *statement)
{
    gimple_stmt_iterator end = gsi_last_bb(preheader);
    gsi_insert_after(&end, statement, GSI_NEW_STMT);
    mark_as_guard_code(statement);
    is_complete &= gimple_assign_load_p(statement) || is_harmless_operation(statement);
    statements.push_back(statement);
    return gimple_assign_lhs(statement);
}

tree guard_code::emit(tree_code code, tree type, tree a, tree b)
{
    tree result = make_ssa_name(type);
    return append(b ? gimple_build_assign(result, code, unshare_expr(a), unshare_expr(b))
                    : gimple_build_assign(result, code, unshare_expr(a)));
}

tree guard_code::convert(tree type, tree value)
{
    if (useless_type_conversion_p(type, TREE_TYPE(value)))
        return value;
    return TREE_CODE(value) == INTEGER_CST ? constant(type, wi::to_widest(value).elt(0))
                                           : emit(NOP_EXPR, type, value);
}

void guard_code::test(tree_code code, tree a, tree b)
{
    if (CONSTANT_CLASS_P(a)) {
        std::swap(a, b);
        code = swap_tree_comparison(code);
    }
    emit(code, boolean_type_node, a, b);
    tests.push_back(statements.back());
    origins.push_back(origin);
}

/* Its operands have been copied. */
tree guard_code::copy_definition(gimple *definition)
{
    tree result = gimple_get_lhs(definition);
    gassign *copy = nullptr;
    if (auto *check = dyn_cast<gcall *>(definition)) {
        copy = gimple_build_assign(result, checked_operation(check), gimple_call_arg(check, 0),
                                   gimple_call_arg(check, 1));
        SSA_NAME_DEF_STMT(result) = definition;
    } else {
        copy = as_a<gassign *>(gimple_copy(definition));
    }
    gimple_assign_set_lhs(copy, make_ssa_name(TREE_TYPE(result)));
    if (POINTER_TYPE_P(TREE_TYPE(result)) && SSA_NAME_PTR_INFO(result)) {
        duplicate_ssa_name_ptr_info(gimple_assign_lhs(copy), SSA_NAME_PTR_INFO(result));
        reset_flow_sensitive_info(gimple_assign_lhs(copy));
    }
    if (gimple_vuse(definition))
        gimple_set_vuse(copy, source.fixed.memory_on_entry);
    if (gimple_assign_load_p(definition))
        loads.push_back({as_a<gassign *>(definition), statements.size(), tests.size()});
    append(copy);
    use_operand_p use = nullptr;
    ssa_op_iter uses;
    FOR_EACH_SSA_USE_OPERAND(use, copy, uses, SSA_OP_USE)
    if (tree *operand = copies.get(USE_FROM_PTR(use)))
        SET_USE(use, *operand);
    update_stmt(copy);
    return gimple_assign_lhs(copy);
}

tree guard_code::copy_of(tree value)
{
    auto is_ready = [&](tree name) { return source.fixed.is_outside(name) || copies.get(name); };
    for (std::vector<tree> stack(1, value); !stack.empty();) {
        tree name = stack.back();
        size_t height = stack.size();
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        tree original = source.fixed.original_of(name);
        if (!is_ready(original) && original != name)
            stack.push_back(original);
        else if (!is_ready(original))
            FOR_EACH_SSA_TREE_OPERAND(operand, SSA_NAME_DEF_STMT(name), uses, SSA_OP_USE)
                if (!is_ready(operand))
                    stack.push_back(operand);
        if (stack.size() > height)
            continue;
        if (!is_ready(name)) {
            tree copy =
                original != name ? counterpart(original) : copy_definition(SSA_NAME_DEF_STMT(name));
            copies.put(name, copy);
        }
        stack.pop_back();
    }
    return source.fixed.is_outside(value) ? value : *copies.get(value);
}

tree guard_code::counterpart(tree value)
{
    tree *copy = copies.get(value);
    return copy ? *copy : value;
}

void guard_code::limit(atom_code &value, era_int magnitude)
{
    tree type = TREE_TYPE(value.value);
    if (value.range.high > magnitude)
        test(LE_EXPR, value.value, constant(type, magnitude));
    if (value.range.low < -magnitude)
        test(GE_EXPR, value.value, constant(type, -magnitude));
    value.range = era_overlap(value.range, {-magnitude, magnitude});
}

/* The conditions on this atom alone may leave nothing to limit. */
void guard_code::test_early(era_quantity quantity)
{
    gimple *before = origin;
    for (const condition &next : source.conditions)
        if (next.form.sum.count == 1 && next.form.sum.atoms[0] == quantity &&
            era_abs(next.form.sum.coefficients[0]) == 1 && era_abs(next.form.constant) <= LARGE) {
            origin = next.origin;
            test_directly(next.form);
        }
    origin = before;
}

/* Limits the largest atoms until no partial sum can exceed the magnitude. */
bool guard_code::make_room(const era_form &form, era_int magnitude)
{
    for (unsigned i = 0; i < form.sum.count; i++)
        if (magnitude_of(atom(form.sum.atoms[i]).range) > LARGE)
            test_early(form.sum.atoms[i]);
    for (;;) {
        era_int total = era_abs(form.constant);
        era_int largest = 0;
        atom_code *culprit = nullptr;
        for (unsigned i = 0; i < form.sum.count; i++) {
            atom_code &term = atom(form.sum.atoms[i]);
            era_int size = magnitude_of(term.range) * era_abs(form.sum.coefficients[i]);
            total += size;
            if (size > largest && magnitude_of(term.range) > MODEST) {
                largest = size;
                culprit = &term;
            }
        }
        if (total <= magnitude || !culprit)
            return total <= INT64_MAX;
        limit(*culprit, magnitude > LARGE && magnitude_of(culprit->range) > LARGE ? LARGE : MODEST);
    }
}

tree guard_code::combine(tree type, const era_form &form)
{
    tree total = NULL_TREE;
    for (int sign : {1, -1})
        for (unsigned i = 0; i < form.sum.count; i++) {
            era_int size = era_int{sign} * form.sum.coefficients[i];
            if (size < 0)
                continue;
            atom_code &code = atom(form.sum.atoms[i]);
            if (type == wide && !code.widened)
                code.widened = convert(wide, code.value);
            tree term = type == wide ? code.widened : convert(type, code.value);
            if (size > 1)
                term = emit(MULT_EXPR, type, term, constant(type, size));
            total = total      ? emit(sign > 0 ? PLUS_EXPR : MINUS_EXPR, type, total, term)
                    : sign > 0 ? term
                               : emit(NEGATE_EXPR, type, term);
        }
    if (total && form.constant)
        return emit(PLUS_EXPR, type, total, constant(type, form.constant));
    return total ? total : constant(type, form.constant);
}

guard_code::atom_code guard_code::sum(const era_form &form, era_int magnitude)
{
    is_complete &= make_room(form, magnitude);
    era_interval range = era_exactly(form.constant);
    for (unsigned i = 0; i < form.sum.count; i++)
        range = era_sum(range, era_scaled(atom(form.sum.atoms[i]).range, form.sum.coefficients[i]));
    tree total = combine(wide, form);
    return {total, total, era_overlap(range, range_of_type(wide))};
}

guard_code::atom_code guard_code::factor(const era_form &form)
{
    atom_code value = sum(form, MAX_FACTOR);
    limit(value, MAX_FACTOR);
    return value;
}

/* The operands are earlier quantities, nested no deeper than the elimination goes. */
guard_code::atom_code guard_code::compute(const era_quantity_info &info)
{
    era_int by = info.operands[1].constant;
    if (info.kind == ERA_RESIDUE) {
        tree total = combine(sizetype, info.operands[0]);
        if (by <= range_of_type(sizetype).high)
            total = emit(BIT_AND_EXPR, sizetype, total, constant(sizetype, by - 1));
        return {total, NULL_TREE, {0, by - 1}};
    }
    atom_code a = info.kind == ERA_PRODUCT ? factor(info.operands[0]) : sum(info.operands[0]);
    if (info.kind == ERA_QUOTIENT) {
        int shift = exact_log2(static_cast<HOST_WIDE_INT>(by));
        tree quotient = emit(shift < 0 ? FLOOR_DIV_EXPR : RSHIFT_EXPR, wide, a.value,
                             constant(wide, shift < 0 ? by : shift));
        return {quotient,
                quotient,
                {era_floor_divide(a.range.low, by), era_floor_divide(a.range.high, by)}};
    }
    atom_code b = info.kind == ERA_PRODUCT ? factor(info.operands[1]) : sum(info.operands[1]);
    tree result = emit(info.kind == ERA_PRODUCT ? MULT_EXPR : MAX_EXPR, wide, a.value, b.value);
    if (info.kind == ERA_GREATER)
        return {result, result, era_hull(a.range, b.range)};
    era_int most = magnitude_of(a.range) * magnitude_of(b.range);
    return {result, result, {a.range.low >= 0 && b.range.low >= 0 ? 0 : -most, most}};
}

guard_code::atom_code &guard_code::atom(era_quantity quantity)
{
    atom_code &code = codes[quantity];
    const era_quantity_info &info = source.linear.guard.quantities.at[quantity];
    if (code.value)
        return code;
    code = info.kind == ERA_FIXED
               ? atom_code{copy_of(source.linear.values[quantity]), NULL_TREE, info.range}
               : compute(info);
    atoms.push_back(code.value);
    if (POINTER_TYPE_P(TREE_TYPE(code.value)))
        code.value = convert(sizetype, code.value);
    return code;
}

/* x <= 5, x < y and their likes need no arithmetic. */
bool guard_code::test_directly(const era_form &form)
{
    era_quantity first = form.sum.atoms[0];
    int32_t sign = form.sum.coefficients[0];
    tree claim = first < source.linear.values.size() ? source.linear.values[first] : NULL_TREE;
    if (claim && COMPARISON_CLASS_P(claim)) {
        tree left = copy_of(TREE_OPERAND(claim, 0));
        test(TREE_CODE(claim), left, copy_of(TREE_OPERAND(claim, 1)));
        return true;
    }
    if (form.sum.count == 1 && era_abs(sign) == 1) {
        atom_code &x = atom(first);
        era_interval wanted = sign > 0 ? era_at_least(-form.constant) : era_at_most(form.constant);
        era_interval both = era_overlap(x.range, wanted);
        is_complete &= !era_is_empty(both);
        if (era_is_empty(both) || era_within(x.range, wanted))
            return true;
        test(sign > 0 ? GE_EXPR : LE_EXPR, x.value,
             constant(TREE_TYPE(x.value), sign > 0 ? both.low : both.high));
        x.range = both;
        return true;
    }
    if (form.sum.count != 2 || era_abs(sign) != 1 || form.sum.coefficients[1] != -sign ||
        !era_contains({-1, 0}, form.constant))
        return false;
    tree greater = atom(form.sum.atoms[sign < 0]).value;
    tree lesser = atom(form.sum.atoms[sign > 0]).value;
    if (!useless_type_conversion_p(TREE_TYPE(greater), TREE_TYPE(lesser)))
        return false;
    test(form.constant ? LT_EXPR : LE_EXPR, lesser, greater);
    return true;
}

/* `count <= last - first + 1`, where only the count is wide enough to overflow a sum. */
bool guard_code::test_lesser_alone(const era_form &form)
{
    for (unsigned i = 0; i < form.sum.count; i++) {
        era_quantity lesser = form.sum.atoms[i];
        era_interval range = atom(lesser).range;
        if (form.sum.coefficients[i] != -1 || magnitude_of(range) <= LARGE ||
            range.high > INT64_MAX)
            continue;
        atom_code most = sum(without(form, lesser));
        test(LE_EXPR, combine(wide, era_form_of_quantity(lesser)), most.value);
        atom(lesser).range.high = era_min(range.high, most.range.high);
        return true;
    }
    return false;
}

void guard_code::test_condition(const era_form &form)
{
    if (test_directly(form))
        return;
    if (era_abs(form.constant) > LARGE) {
        /* Only an overflow is to be ruled out. */
        atom_code total = sum({0, form.sum});
        is_complete &= total.range.high >= -form.constant;
        if (is_complete && total.range.low < -form.constant)
            test(GE_EXPR, total.value, constant(wide, -form.constant));
        return;
    }
    /* One atom, best a length, can stand alone on its side, and so be of any size. */
    era_quantity alone = 0;
    for (unsigned i = 0; i < form.sum.count; i++) {
        era_interval range = atom(form.sum.atoms[i]).range;
        if (form.sum.coefficients[i] == 1 &&
            (!alone || magnitude_of(range) > magnitude_of(atom(alone).range)))
            alone = form.sum.atoms[i];
    }
    if ((!alone || magnitude_of(atom(alone).range) <= LARGE) && test_lesser_alone(form))
        return;
    atom_code rest = sum(-1 * without(form, alone));
    atom_code most = alone ? atom(alone) : sum({});
    if (most.range.high <= INT64_MAX) {
        test(LE_EXPR, rest.value, alone ? combine(wide, era_form_of_quantity(alone)) : most.value);
        return;
    }
    size_t count = tests.size();
    test(LE_EXPR, convert(TREE_TYPE(most.value), rest.value), most.value);
    if (tests.size() > count)
        gimple_set_plf(tests.back(), TESTS_SIGNED_SUM, true);
}

guard_code::guard_code(guard_conditions &source)
    : source(source), preheader(source.fixed.area.entry()->src),
      wide(build_nonstandard_integer_type(64, 0)), codes(source.linear.guard.quantities.count)
{
    for (const condition &next : source.conditions) {
        origin = next.origin;
        test_condition(next.form);
        if (!is_complete) {
            inexpressible = origin;
            return;
        }
    }
    for (gassign *load : source.needed.loads)
        atoms.push_back(copy_of(gimple_assign_lhs(load)));
}

void guard_code::remove()
{
    for (; !statements.empty(); statements.pop_back()) {
        gimple_stmt_iterator at = gsi_for_stmt(statements.back());
        gsi_remove(&at, true);
        release_defs(statements.back());
    }
}

void guard_code::forget_input_ranges()
{
    if (statements.empty())
        return;
    std::vector<tree> inputs;
    for (gassign *statement : statements)
        for (tree operand : names_used_by(statement))
            inputs.push_back(operand);
    /* GCC may yet replace what the guard computes by any earlier name that it finds equal. */
    for (basic_block block = gimple_bb(statements.front()); block;
         block = get_immediate_dominator(CDI_DOMINATORS, block))
        reset_flow_sensitive_info_in_bb(block);
    forget_local_ranges(inputs);
}

gassign *guard_code::add_veiled_test()
{
    gasm *veil = build_mark(MARK_VEIL, integer_zero_node);
    gassign *test = gimple_build_assign(make_ssa_name(boolean_type_node), EQ_EXPR,
                                        result_of_mark(veil), integer_zero_node);
    gimple_stmt_iterator at = gsi_for_stmt(statements.front());
    gsi_insert_before(&at, veil, GSI_SAME_STMT);
    gsi_insert_before(&at, test, GSI_SAME_STMT);
    return test;
}

void guard_code::define_overflow()
{
    /* GCC would warn of a load that comes before the loop has set the place. */
    for (gassign *statement : statements)
        if (gimple_vuse(statement))
            gimple_set_location(statement, UNKNOWN_LOCATION);
    for (gassign *statement : statements)
        make_wrap(statement);
}

} // namespace era
