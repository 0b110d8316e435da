/* Lowering of operands, operators and assignments. */
#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"
#include "plugin/lower/lower.h"

#include <real.h>

namespace era
{
namespace
{

/* The paper's indefinite value: it equals nothing, not even itself at another use. */
bool is_indefinite(tree name)
{
    return SSA_NAME_IS_DEFAULT_DEF(name) && (!SSA_NAME_VAR(name) || VAR_P(SSA_NAME_VAR(name)));
}

era_operator binary_operator(tree_code code)
{
    static const struct {
        tree_code code;
        era_operator op;
    } table[] = {
        {PLUS_EXPR, ERA_ADD},
        {POINTER_PLUS_EXPR, ERA_ADD},
        {MULT_EXPR, ERA_MULTIPLY},
        {BIT_AND_EXPR, ERA_AND},
        {MINUS_EXPR, ERA_SUBTRACT},
        {POINTER_DIFF_EXPR, ERA_SUBTRACT},
        {BIT_IOR_EXPR, ERA_OR},
        {BIT_XOR_EXPR, ERA_XOR},
        {LSHIFT_EXPR, ERA_SHIFT_LEFT},
        {RSHIFT_EXPR, ERA_SHIFT_RIGHT},
        {MIN_EXPR, ERA_MINIMUM},
        {MAX_EXPR, ERA_MAXIMUM},
        {TRUNC_DIV_EXPR, ERA_DIVIDE},
        {EXACT_DIV_EXPR, ERA_EXACT_DIVIDE},
        {FLOOR_DIV_EXPR, ERA_FLOOR_DIVIDE},
        {TRUNC_MOD_EXPR, ERA_REMAINDER},
        {FLOOR_MOD_EXPR, ERA_MODULO},
    };
    for (const auto &entry : table)
        if (entry.code == code)
            return entry.op;
    return ERA_APPLY;
}

/* Whether == on these floats means that their bits are equal. Otherwise NaN may differ from
 * itself, and 0.0 equal -0.0. */
bool equality_is_identity(tree left, tree right)
{
    if (TREE_CODE(right) == REAL_CST && !real_zerop(right) && !real_isnan(TREE_REAL_CST_PTR(right)))
        return !HONOR_SNANS(left) && real_isfinite(TREE_REAL_CST_PTR(right)) &&
               REAL_EXP(TREE_REAL_CST_PTR(right)) >
                   REAL_MODE_FORMAT(TYPE_MODE(TREE_TYPE(left)))->emin;
    return !HONOR_NANS(left) && !HONOR_SIGNED_ZEROS(left);
}

/* A load through a union, or of bytes, says nothing of the type that the memory has. */
bool may_set_type(tree reference)
{
    bool has_union = false;
    for (tree part = reference; handled_component_p(part); part = TREE_OPERAND(part, 0))
        has_union |= TREE_CODE(TREE_TYPE(TREE_OPERAND(part, 0))) == UNION_TYPE ||
                     TREE_CODE(TREE_TYPE(TREE_OPERAND(part, 0))) == QUAL_UNION_TYPE;
    return flag_strict_aliasing && (has_union || !get_alias_set(reference));
}

bool has_room_for_address(tree name)
{
    tree type = TREE_TYPE(name);
    return POINTER_TYPE_P(type) || (INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) >= POINTER_SIZE);
}

/* GCC follows what a pointer points to through integers. So one may hold an address if it comes of
 * a pointer, from memory or from a call, or is made a pointer. */
void find_addresses(const std::vector<tree> &values, hash_set<tree> &found)
{
    std::vector<tree> pending;
    std::vector<tree> made_pointers;
    auto add = [&](tree name) {
        if (name && TREE_CODE(name) == SSA_NAME && has_room_for_address(name) && !found.add(name))
            pending.push_back(name);
    };
    for (tree name : values) {
        if (!name || TREE_CODE(name) != SSA_NAME)
            continue;
        gimple *definition = SSA_NAME_DEF_STMT(name);
        if (POINTER_TYPE_P(TREE_TYPE(name)) ||
            (!is_computation_or_phi(definition) && !SSA_NAME_IS_DEFAULT_DEF(name)) ||
            (gimple_assign_cast_p(definition) &&
             POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(definition)))))
            add(name);
        if (POINTER_TYPE_P(TREE_TYPE(name)) && gimple_assign_cast_p(definition))
            made_pointers.push_back(name);
    }
    for (tree source : slice_of(made_pointers, SIZE_MAX, is_computation_or_phi))
        add(source);
    while (!pending.empty()) {
        tree name = pending.back();
        pending.pop_back();
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, name) {
            gimple *user = USE_STMT(use);
            if (is_a<gphi *>(user))
                add(gimple_phi_result(user));
            else if (is_computation(user) && gimple_assign_rhs_code(user) != POINTER_DIFF_EXPR)
                add(gimple_assign_lhs(user));
        }
    }
}

} // namespace

era_variable lowering::new_variable(era_type type, tree value)
{
    m.values.push_back(value);
    return era_add_variable(&m.flow, {0, type, false, false, false});
}

era_variable lowering::variable_of(tree name)
{
    era_variable &variable = names[SSA_NAME_VERSION(name)].variable;
    if (!variable)
        variable = new_variable(m.type_of(TREE_TYPE(name)), name);
    return variable;
}

era_operand lowering::integer(era_type type, era_int value)
{
    return era_constant_operand(era_intern(&m.context.constants, type, value));
}

era_type lowering::type_of(era_operand operand) const
{
    return era_is_constant_operand(operand)
               ? m.context.constants.entries[operand & ~ERA_CONSTANT_TAG].type
               : m.flow.variables.at[operand].type;
}

uint32_t lowering::emit(era_statement statement, gimple *writer)
{
    m.writers.push_back(writer);
    return era_add_statement(&m.flow, statement);
}

era_operand lowering::compute(era_operator op, era_type type, era_operand a, era_operand b,
                              uint32_t symbol)
{
    era_variable result = new_variable(type);
    emit({ERA_ASSIGN, static_cast<uint8_t>(op), 0, type, symbol, result, {a, b}, 0, 0, 0});
    return result;
}

void lowering::emit_relation(era_statement_kind kind, relation r, uint8_t flags, uint32_t source)
{
    emit({static_cast<uint8_t>(kind),
          static_cast<uint8_t>(r.op),
          flags,
          ERA_BOOLEAN,
          0,
          0,
          {r.left, r.right},
          0,
          0,
          source});
}

/* The value's type must be supported. */
era_operand lowering::operand_of(tree value)
{
    if (TREE_CODE(value) == SSA_NAME && !is_indefinite(value))
        return variable_of(value);
    if (era_constant constant = m.constant_of(value))
        return era_constant_operand(constant);
    if (era_operand place =
            TREE_CODE(value) == ADDR_EXPR ? lower_address_value(TREE_OPERAND(value, 0)) : 0)
        return place;
    era_statement unknown = {};
    unknown.kind = ERA_HAVOC;
    unknown.target = new_variable(m.type_of(TREE_TYPE(value)), value);
    emit(unknown);
    return unknown.target;
}

lowering::relation lowering::lower_comparison(tree_code code, tree left, tree right)
{
    era_operand a = operand_of(left);
    era_operand b = operand_of(right);
    bool is_equality = code == EQ_EXPR || code == NE_EXPR;
    if (type_of(a) == type_of(b) &&
        (era_is_integer(type_of(a)) || (is_equality && equality_is_identity(left, right)))) {
        if (is_equality)
            return {code == EQ_EXPR ? ERA_EQUAL : ERA_NOT_EQUAL, a, b};
        if (code == LT_EXPR || code == LE_EXPR)
            return {code == LT_EXPR ? ERA_LESS : ERA_LESS_EQUAL, a, b};
        if (code == GT_EXPR || code == GE_EXPR)
            return {code == GT_EXPR ? ERA_LESS : ERA_LESS_EQUAL, b, a};
    }
    /* An uninterpreted predicate. != is the opposite of ==, and > is < mirrored, NaN or not. */
    if (code == GT_EXPR || code == GE_EXPR) {
        code = swap_tree_comparison(code);
        std::swap(a, b);
    }
    uint32_t predicate = m.symbol_of(boolean_type_node, code == NE_EXPR ? EQ_EXPR : code);
    era_type truth = m.type_of(boolean_type_node);
    return {code == NE_EXPR ? ERA_EQUAL : ERA_NOT_EQUAL, compute(ERA_APPLY, truth, a, b, predicate),
            integer(truth, 0)};
}

/* An operation on floats is some function of their bits, as long as the rounding mode is fixed. */
bool lowering::lower_float_operation(gassign *assignment, era_statement &lowered)
{
    if (flag_rounding_math || flag_signaling_nans || gimple_num_ops(assignment) > 3)
        return false;
    tree_code code = gimple_assign_rhs_code(assignment);
    lowered.op = ERA_APPLY;
    lowered.symbol = m.symbol_of(TREE_TYPE(gimple_assign_lhs(assignment)), code);
    lowered.flags = code == RDIV_EXPR ? ERA_IS_COSTLY : 0;
    for (unsigned i = 1; i < gimple_num_ops(assignment); i++)
        lowered.args[i - 1] = operand_of(gimple_op(assignment, i));
    return true;
}

bool lowering::lower_operation(gassign *assignment, era_statement &lowered)
{
    tree_code code = gimple_assign_rhs_code(assignment);
    tree first = gimple_assign_rhs1(assignment);
    tree second = gimple_assign_rhs2(assignment);
    bool is_test = TREE_CODE_CLASS(code) == tcc_comparison;
    bool embeds_test = COMPARISON_CLASS_P(first);
    bool has_float = !era_is_integer(lowered.type);
    for (unsigned i = 1; i < gimple_num_ops(assignment); i++) {
        tree type =
            TREE_TYPE(i == 1 && embeds_test ? TREE_OPERAND(first, 0) : gimple_op(assignment, i));
        if (!is_supported_type(type))
            return false;
        has_float |= SCALAR_FLOAT_TYPE_P(type);
    }
    if (is_test) {
        if (!era_fits(era_exactly(1), lowered.type))
            return false;
        relation r = lower_comparison(code, first, second);
        lowered.op = r.op;
        lowered.args[0] = r.left;
        lowered.args[1] = r.right;
    } else if (code == COND_EXPR) {
        relation r = embeds_test ? lower_comparison(TREE_CODE(first), TREE_OPERAND(first, 0),
                                                    TREE_OPERAND(first, 1))
                                 : relation{};
        era_operand chosen = operand_of(second);
        lowered.op = ERA_SELECT;
        lowered.args[0] =
            embeds_test ? compute(r.op, ERA_BOOLEAN, r.left, r.right) : operand_of(first);
        lowered.args[1] =
            compute(ERA_TUPLE, ERA_TUPLE_TYPE, chosen, operand_of(gimple_assign_rhs3(assignment)));
    } else if (has_float) {
        return lower_float_operation(assignment, lowered);
    } else if (CONVERT_EXPR_CODE_P(code) || code == PAREN_EXPR || code == ABS_EXPR ||
               code == ABSU_EXPR) {
        lowered.op = code == ABS_EXPR || code == ABSU_EXPR ? ERA_ABS : ERA_CONVERT;
        lowered.args[0] = operand_of(first);
        /* Targets differ on how a pointer extends. */
        return !POINTER_TYPE_P(TREE_TYPE(first)) || era_precision(lowered.type) <= POINTER_SIZE;
    } else if (code == NEGATE_EXPR || code == BIT_NOT_EXPR) {
        lowered.op = ERA_SUBTRACT;
        lowered.args[0] = integer(lowered.type, code == NEGATE_EXPR ? 0 : -1);
        lowered.args[1] = operand_of(first);
    } else if (gimple_num_ops(assignment) == 3) {
        lowered.op = binary_operator(code);
        lowered.symbol = lowered.op == ERA_APPLY
                             ? m.symbol_of(TREE_TYPE(gimple_assign_lhs(assignment)), code)
                             : 0;
        lowered.flags = era_operator_is(lowered.op, ERA_DIVIDES) ? ERA_IS_COSTLY : 0;
        lowered.args[0] = operand_of(first);
        lowered.args[1] = operand_of(second);
        /* A pointer's offset is signed, though GIMPLE gives it an unsigned type. */
        if (code == POINTER_PLUS_EXPR)
            lowered.args[1] =
                TREE_CODE(second) == INTEGER_CST
                    ? integer(pointer_type | ERA_TYPE_SIGNED, wi::to_wide(second).to_shwi())
                    : compute(ERA_CONVERT, pointer_type | ERA_TYPE_SIGNED, lowered.args[1]);
    } else {
        return false;
    }
    return true;
}

/* A copy, an address, a part of an overflow test's result, or a load. */
bool lowering::lower_single(gassign *assignment, era_statement &lowered)
{
    tree value = gimple_assign_rhs1(assignment);
    if (gimple_vuse(assignment)) {
        lowered.kind = ERA_LOAD;
        return lower_access(value, lowered);
    }
    lowered.kind = ERA_COPY;
    if (TREE_CODE(value) == SSA_NAME || TREE_CODE(value) == ADDR_EXPR || CONSTANT_CLASS_P(value)) {
        lowered.args[0] = is_supported_type(TREE_TYPE(value)) ? operand_of(value) : 0;
    } else if (REFERENCE_CLASS_P(value) && TREE_CODE(TREE_OPERAND(value, 0)) == SSA_NAME) {
        tree whole = TREE_OPERAND(value, 0);
        const name_info &parts = names[SSA_NAME_VERSION(whole)];
        if (parts.flag && (TREE_CODE(value) == REALPART_EXPR || TREE_CODE(value) == IMAGPART_EXPR))
            lowered.args[0] = TREE_CODE(value) == REALPART_EXPR ? parts.variable : parts.flag;
        if (TREE_CODE(value) == VIEW_CONVERT_EXPR && INTEGRAL_TYPE_P(TREE_TYPE(whole)) &&
            era_is_integer(lowered.type) &&
            TYPE_PRECISION(TREE_TYPE(whole)) == era_precision(lowered.type) &&
            type_has_mode_precision_p(TREE_TYPE(whole))) {
            lowered.kind = ERA_ASSIGN;
            lowered.op = ERA_CONVERT;
            lowered.args[0] = operand_of(whole);
            return true;
        }
    }
    return lowered.args[0] && type_of(lowered.args[0]) == lowered.type;
}

/* A handle on the statement, if its result may be replaced and the statement then dropped. */
uint32_t lowering::value_site(gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    bool traps_on_overflow = is_gimple_assign(statement) && INTEGRAL_TYPE_P(TREE_TYPE(result)) &&
                             TYPE_OVERFLOW_TRAPS(TREE_TYPE(result)) &&
                             gimple_could_trap_p(statement);
    /* Only decisions are worth a look before inlining. */
    bool can_wait = m.before_inlining &&
                    !(m.callers && is_gimple_assign(statement) &&
                      TREE_CODE_CLASS(gimple_assign_rhs_code(statement)) == tcc_comparison);
    if (can_wait || traps_on_overflow || gimple_has_side_effects(statement) ||
        stmt_could_throw_p(m.fun, statement) ||
        (TREE_CODE(result) == SSA_NAME && SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result)))
        return 0;
    return m.add_site(statement);
}

bool lowering::lower_assignment(gassign *assignment)
{
    tree result = gimple_assign_lhs(assignment);
    if (!is_supported_type(TREE_TYPE(result)) || gimple_has_volatile_ops(assignment) ||
        gimple_clobber_p(assignment))
        return false;
    era_statement lowered = {};
    lowered.type = m.type_of(TREE_TYPE(result));
    if (TREE_CODE(result) != SSA_NAME) {
        tree value = gimple_assign_rhs1(assignment);
        lowered.kind = ERA_STORE;
        if (!gimple_assign_single_p(assignment) || !is_gimple_val(value) ||
            !is_supported_type(TREE_TYPE(value)) || m.type_of(TREE_TYPE(value)) != lowered.type ||
            !lower_access(result, lowered))
            return false;
        lowered.args[1] = operand_of(value);
        lowered.flags =
            (has_room_for_address(value) || !flag_strict_aliasing ? ERA_MAY_SET_ADDRESS : 0) |
            (may_set_type(result) ? ERA_MAY_SET_TYPE : 0);
        lowered.source = value_site(assignment);
        emit(lowered, assignment);
        m.accesses.push_back({assignment, lowered.symbol, lowered.origin});
        return true;
    }
    lowered.kind = ERA_ASSIGN;
    if (!(gimple_assign_single_p(assignment) ? lower_single(assignment, lowered)
                                             : lower_operation(assignment, lowered)))
        return false;
    bool changes_nothing = lowered.kind == ERA_COPY ||
                           (lowered.op == ERA_CONVERT && type_of(lowered.args[0]) == lowered.type);
    lowered.target = variable_of(result);
    lowered.source = changes_nothing ? 0 : value_site(assignment);
    if (lowered.kind == ERA_LOAD)
        m.accesses.push_back({assignment, lowered.symbol, lowered.origin});
    if (follows_the_source &&
        (overflow_is_undefined(assignment) || era_operator_is(lowered.op, ERA_DIVIDES)))
        lowered.flags |= ERA_IS_DEFINED;
    names[SSA_NAME_VERSION(result)].statement = emit(lowered) + 1;
    if (lowered.kind == ERA_LOAD && !follows_the_source) {
        assume_table_contents(assignment);
        assume_static_range(assignment);
    }
    return true;
}

void lowering::lower_opaque(gimple *statement)
{
    era_statement lowered = {};
    if (gimple_vdef(statement)) {
        era_statement clobber = {};
        clobber.kind = ERA_CLOBBER;
        if (m.flow.separates_stores)
            lower_extent(statement, clobber);
        emit(clobber, statement);
    }
    tree result = NULL_TREE;
    ssa_op_iter definitions;
    FOR_EACH_SSA_TREE_OPERAND(result, statement, definitions, SSA_OP_DEF) {
        if (!is_supported_type(TREE_TYPE(result)))
            continue;
        lowered.kind = ERA_HAVOC;
        lowered.target = variable_of(result);
        emit(lowered);
    }
}

void lowering::describe_variables()
{
    hash_set<tree> addresses;
    find_addresses(m.values, addresses);
    for (era_variable v = 1; v < m.values.size(); v++) {
        tree name = m.values[v];
        if (!name || TREE_CODE(name) != SSA_NAME || names[SSA_NAME_VERSION(name)].variable != v)
            continue;
        m.flow.variables.at[v].reusable = !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(name);
        m.flow.variables.at[v].is_address = addresses.contains(name);
    }
}

} // namespace era
