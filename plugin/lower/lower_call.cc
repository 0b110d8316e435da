/* Lowering of calls: function symbols, library results and checks. */
#include "plugin/gimple/checks.h"
#include "plugin/lower/lower.h"
#include "plugin/lower/premises/summaries.h"

namespace era
{
namespace
{

const unsigned MAX_ARGUMENTS = 6;

/* Some const functions ask about the expression or the frame, not about a value. */
bool depends_on_values_only(const gcall *call)
{
    if (gimple_call_internal_p(call))
        return direct_internal_fn_p(gimple_call_internal_fn(call));
    if (gimple_call_chain(call) || gimple_call_va_arg_pack_p(call))
        return false;
    tree callee = gimple_call_fndecl(call);
    if (!callee || !fndecl_built_in_p(callee))
        return true;
    if (!fndecl_built_in_p(callee, BUILT_IN_NORMAL))
        return false;
    const char *name = IDENTIFIER_POINTER(DECL_NAME(callee));
    return !strstr(name, "constant_p") && !strstr(name, "object_size") && !strstr(name, "_address");
}

bool has_scalar_arguments(const gcall *call)
{
    for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
        tree argument = gimple_call_arg(call, i);
        if (!is_supported_type(TREE_TYPE(argument)) || !is_gimple_val(argument))
            return false;
    }
    return gimple_call_num_args(call) <= MAX_ARGUMENTS;
}

} // namespace

/* A const call is a function symbol. So is a pure one, until memory changes. */
bool lowering::lower_function_symbol(gcall *call)
{
    tree result = gimple_call_lhs(call);
    int flags = gimple_call_flags(call);
    if (!result || TREE_CODE(result) != SSA_NAME || !is_supported_type(TREE_TYPE(result)) ||
        !(flags & (ECF_CONST | ECF_PURE)) || gimple_vdef(call) || !depends_on_values_only(call) ||
        !has_scalar_arguments(call))
        return false;
    tree callee = gimple_call_fndecl(call);
    bool is_internal = gimple_call_internal_p(call);
    bool is_pure = !(flags & ECF_CONST);
    if ((!callee && !is_internal && TREE_CODE(gimple_call_fn(call)) != SSA_NAME) ||
        (is_internal && flag_rounding_math))
        return false;

    era_statement lowered = {};
    unsigned count = 0;
    auto pass = [&](era_operand argument) {
        if (count == 2)
            lowered.args[0] =
                compute(ERA_TUPLE, ERA_TUPLE_TYPE, lowered.args[0], lowered.args[--count]);
        lowered.args[count++] = argument;
    };
    if (!callee && !is_internal)
        pass(operand_of(gimple_call_fn(call)));
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        pass(operand_of(gimple_call_arg(call, i)));
    if (!count)
        pass(integer(ERA_BOOLEAN, 0));

    lowered.kind = is_pure ? ERA_LOAD : ERA_ASSIGN;
    lowered.op = ERA_APPLY;
    lowered.flags = ERA_IS_COSTLY;
    lowered.type = m.type_of(TREE_TYPE(result));
    lowered.symbol = m.symbol_of(
        callee, CALL_EXPR,
        static_cast<uintptr_t>(is_internal ? gimple_call_internal_fn(call) + 1 : 0) << 16 |
            lowered.type);
    lowered.target = variable_of(result);
    /* A pointer from a pure call may derive from an argument that was only compared equal. */
    lowered.source = is_pure && POINTER_TYPE_P(TREE_TYPE(result)) ? 0 : value_site(call);
    if (is_pure)
        m.memory.describe_call(lowered, lowered.symbol, call);
    emit(lowered);
    assume_library_result(call);
    return true;
}

void lowering::assume_library_result(gcall *call)
{
    era_operand result = variable_of(gimple_call_lhs(call));
    if (gimple_call_builtin_p(call, BUILT_IN_STRNLEN))
        emit_relation(ERA_ASSUME, {ERA_LESS_EQUAL, result, operand_of(gimple_call_arg(call, 1))});
    bool is_bounded = gimple_call_builtin_p(call, BUILT_IN_MEMCHR);
    if (!is_bounded && !gimple_call_builtin_p(call, BUILT_IN_STRCHR) &&
        !gimple_call_builtin_p(call, BUILT_IN_STRRCHR) &&
        !gimple_call_builtin_p(call, BUILT_IN_STRSTR))
        return;
    /* A search yields null or a place in what was searched. */
    era_operand start = operand_of(gimple_call_arg(call, 0));
    era_operand inside = compute(ERA_LESS_EQUAL, ERA_BOOLEAN, start, result);
    if (is_bounded) {
        era_operand offset = compute(ERA_SUBTRACT, pointer_type, result, start);
        inside =
            compute(ERA_AND, ERA_BOOLEAN, inside,
                    compute(ERA_LESS, ERA_BOOLEAN, offset, operand_of(gimple_call_arg(call, 2))));
    }
    era_operand absent = compute(ERA_EQUAL, ERA_BOOLEAN, result, integer(pointer_type, 0));
    emit_relation(
        ERA_ASSUME,
        {ERA_NOT_EQUAL, compute(ERA_OR, ERA_BOOLEAN, absent, inside), integer(ERA_BOOLEAN, 0)},
        ERA_IS_WANTED);
}

/* The result wraps, whatever its type. Only a fatal check says afterwards that it did not, and
 * not to a callee: GCC may yet drop the check as unused. */
void lowering::lower_arithmetic_check(gcall *call, era_operator test)
{
    tree result = gimple_call_lhs(call);
    name_info &info = names[SSA_NAME_VERSION(result)];
    era_type type = m.type_of(checked_type(call));
    era_operand a = operand_of(gimple_call_arg(call, 0));
    era_operand b = operand_of(gimple_call_arg(call, 1));
    era_operand flag = compute(test, type, a, b, type);
    emit_relation(ERA_CHECK, {ERA_EQUAL, flag, integer(type, 0)},
                  check_is_fatal(call) && !m.before_inlining ? ERA_IS_FATAL : 0, m.add_site(call));
    if (classify_check(call) == CHECK_OVERFLOW) {
        info.flag = flag;
        info.variable = new_variable(type);
    }
    emit({ERA_ASSIGN,
          static_cast<uint8_t>(era_tested_operator(test)),
          0,
          type,
          0,
          variable_of(result),
          {a, b},
          0,
          0,
          0});
}

lowering::relation lowering::lower_null_check(gcall *call)
{
    era_operand pointer = operand_of(gimple_call_arg(call, 0));
    era_operand zero = integer(pointer_type, 0);
    relation is_set = {ERA_NOT_EQUAL, pointer, zero};
    unsigned HOST_WIDE_INT alignment = checked_alignment(call);
    if (alignment == 1 && sanitize_flags_p(SANITIZE_NULL))
        return is_set;
    relation is_aligned = {
        ERA_EQUAL, compute(ERA_AND, pointer_type, pointer, integer(pointer_type, alignment - 1)),
        zero};
    if (!sanitize_flags_p(SANITIZE_NULL))
        return is_aligned;
    era_operand first = compute(is_set.op, ERA_BOOLEAN, pointer, zero);
    era_operand both = compute(ERA_AND, ERA_BOOLEAN, first,
                               compute(is_aligned.op, ERA_BOOLEAN, is_aligned.left, zero));
    return {ERA_NOT_EQUAL, both, integer(ERA_BOOLEAN, 0)};
}

lowering::relation lowering::lower_pointer_check(gcall *call)
{
    tree pointer = gimple_call_arg(call, 0);
    tree object =
        TREE_CODE(pointer) == ADDR_EXPR ? get_base_address(TREE_OPERAND(pointer, 0)) : NULL_TREE;
    /* A declared object does not run past the end of the address space. */
    if (object && VAR_P(object) && DECL_SIZE_UNIT(object) &&
        tree_fits_shwi_p(DECL_SIZE_UNIT(object)))
        if (era_operand start = lower_address_value(object))
            emit_relation(ERA_ASSUME,
                          {ERA_LESS_EQUAL, start,
                           integer(pointer_type, -1 - tree_to_shwi(DECL_SIZE_UNIT(object)))},
                          ERA_IS_WANTED);
    era_operand offset =
        compute(ERA_CONVERT, pointer_type | ERA_TYPE_SIGNED, operand_of(gimple_call_arg(call, 1)));
    era_operand wraps =
        compute(ERA_ADD_OVERFLOWS, ERA_BOOLEAN, operand_of(pointer), offset, pointer_type);
    return {ERA_EQUAL, wraps, integer(ERA_BOOLEAN, 0)};
}

/* True if that is all the call does. */
bool lowering::lower_check(gcall *call)
{
    check_kind kind = classify_check(call);
    relation passes = {};
    if (kind == NOT_A_CHECK)
        return false;
    if (kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW) {
        tree_code code = checked_operation(call);
        lower_arithmetic_check(call, code == PLUS_EXPR    ? ERA_ADD_OVERFLOWS
                                     : code == MINUS_EXPR ? ERA_SUBTRACT_OVERFLOWS
                                                          : ERA_MULTIPLY_OVERFLOWS);
        return true;
    }
    if (kind == CHECK_NULL) {
        passes = lower_null_check(call);
    } else if (kind == CHECK_POINTER) {
        passes = lower_pointer_check(call);
    } else {
        limit_operands operands = limit_of_check(call);
        era_operand limit = operand_of(operands.limit);
        passes = {operands.code == LT_EXPR ? ERA_LESS : ERA_LESS_EQUAL,
                  compute(ERA_CONVERT, type_of(limit), operand_of(operands.value)), limit};
    }
    /* Under LTO it is the link's flags that decide what a failure does. */
    bool is_fatal = check_is_fatal(call) && !(m.before_inlining && flag_generate_lto);
    emit_relation(ERA_CHECK, passes, is_fatal && kind != CHECK_NULL ? ERA_IS_FATAL : 0,
                  m.add_site(call));
    if (is_fatal && kind == CHECK_NULL)
        emit_relation(ERA_ASSUME, {ERA_NOT_EQUAL, operand_of(gimple_call_arg(call, 0)),
                                   integer(pointer_type, 0)});
    return kind != CHECK_FORTIFIED;
}

/* __builtin_expect yields its first argument. GCC removes it only after inlining. */
bool lowering::lower_expectation(gcall *call)
{
    tree result = gimple_call_lhs(call);
    if (!(gimple_call_internal_p(call, IFN_BUILTIN_EXPECT) || notes_counted_size(call) ||
          gimple_call_builtin_p(call, BUILT_IN_EXPECT) ||
          gimple_call_builtin_p(call, BUILT_IN_EXPECT_WITH_PROBABILITY)) ||
        !result || TREE_CODE(result) != SSA_NAME || !is_same_kind(result, gimple_call_arg(call, 0)))
        return false;
    era_statement copy = {};
    copy.kind = ERA_COPY;
    copy.type = m.type_of(TREE_TYPE(result));
    copy.args[0] = operand_of(gimple_call_arg(call, 0));
    copy.target = variable_of(result);
    emit(copy);
    return true;
}

bool lowering::lower_call(gcall *call)
{
    return lower_check(call) || lower_expectation(call) || lower_function_symbol(call);
}

} // namespace era
