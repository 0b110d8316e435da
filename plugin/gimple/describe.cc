#include "plugin/gimple/describe.h"

#include "plugin/gimple/checks.h"

#include <langhooks.h>
#include <tree-pretty-print.h>

namespace era
{
namespace
{

/* Bounds the recursion through definitions and references; what lies deeper prints as "...". */
const int MAX_DEPTH = 10;
const unsigned MAX_PHI_OPERANDS = 4;

/* For a value that the compiler made, and that no source expression describes. */
const char unnamed[] = "<temp>";

std::string text_of(tree value, int depth);

std::string printed_by_gcc(tree value)
{
    pretty_printer printer;
    dump_generic_node(&printer, value, 0, TDF_NONE, false);
    return pp_formatted_text(&printer);
}

std::string integer_text(tree value)
{
    auto number = wi::to_widest(value);
    era_uint bits =
        static_cast<era_uint>(number.elt(1)) << 64 | static_cast<uint64_t>(number.elt(0));
    era_text text = {};
    if (wi::neg_p(number))
        era_append_integer(&text, static_cast<era_int>(bits));
    else
        era_append_unsigned(&text, bits);
    std::string digits = era_string(&text);
    era_text_release(&text);
    return digits;
}

/* Drops the numbers that GCC appends (i.12) and restores the dots that it replaces (s$len). */
std::string tidy(const char *identifier)
{
    std::string name = identifier;
    for (const char *suffix : {".part.", ".isra.", ".constprop.", ".cold", ".lto_priv."})
        name = name.substr(0, name.find(suffix));
    size_t dot = name.find_last_not_of("0123456789");
    if (dot != std::string::npos && dot && name[dot] == '.')
        name.erase(dot);
    for (size_t at = name.find("$D"); at != std::string::npos && ISDIGIT(name[at + 2]);
         at = name.find("$D"))
        name.erase(at, 2 + strspn(name.c_str() + at + 2, "0123456789"));
    for (char &c : name)
        c = c == '$' ? '.' : c;
    return name;
}

std::string declared_name(tree declaration)
{
    if (!DECL_NAME(declaration))
        return unnamed;
    const char *name = IDENTIFIER_POINTER(DECL_NAME(declaration));
    if (TREE_CODE(declaration) == FUNCTION_DECL && !fndecl_built_in_p(declaration))
        name = lang_hooks.decl_printable_name(declaration, 0);
    return tidy(name);
}

std::string operand_text(tree value, int depth)
{
    std::string text = text_of(value, depth);
    return era_is_compound(text.c_str()) ? "(" + text + ")" : text;
}

std::string element_text(tree array, tree index, int depth)
{
    std::string name = operand_text(array, depth);
    return (strchr("*&", name[0]) ? "(" + name + ")" : name) + "[" + text_of(index, depth) + "]";
}

std::string binary_text(tree_code code, tree left, tree right, int depth)
{
    if (code == MIN_EXPR || code == MAX_EXPR)
        return (code == MIN_EXPR ? "min(" : "max(") + text_of(left, depth) + ", " +
               text_of(right, depth) + ")";
    bool adds = code == PLUS_EXPR || code == POINTER_PLUS_EXPR;
    if (adds && TREE_CODE(right) == INTEGER_CST && wi::neg_p(wi::to_wide(right)) &&
        tree_fits_shwi_p(fold_convert(ssizetype, right)))
        return operand_text(left, depth) + " - " +
               std::to_string(-static_cast<uint64_t>(wi::to_wide(right).to_shwi()));
    if (code == BIT_AND_EXPR && TREE_CODE(right) == INTEGER_CST &&
        TYPE_PRECISION(TREE_TYPE(right)) >= 32 && wi::neg_p(wi::to_wide(right)))
        return operand_text(left, depth) + " & ~" +
               integer_text(wide_int_to_tree(TREE_TYPE(right), ~wi::to_wide(right)));
    std::string symbol = code == EXACT_DIV_EXPR ? "/" : op_symbol_code(code);
    return operand_text(left, depth) + " " + symbol + " " + operand_text(right, depth);
}

std::string call_text(gcall *call, int depth)
{
    check_kind kind = classify_check(call);
    if (gimple_call_builtin_p(call, BUILT_IN_EXPECT))
        return text_of(gimple_call_arg(call, 0), depth);
    if (kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW)
        return binary_text(checked_operation(call), gimple_call_arg(call, 0),
                           gimple_call_arg(call, 1), depth);
    std::string text = gimple_call_internal_p(call)
                           ? internal_fn_name(gimple_call_internal_fn(call))
                       : gimple_call_fndecl(call) ? declared_name(gimple_call_fndecl(call))
                                                  : operand_text(gimple_call_fn(call), depth);
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        text += (i ? ", " : "(") + text_of(gimple_call_arg(call, i), depth / 2);
    return text + (gimple_call_num_args(call) ? ")" : "()");
}

std::string assignment_text(gassign *assignment, int depth)
{
    tree_code code = gimple_assign_rhs_code(assignment);
    tree first = gimple_assign_rhs1(assignment);
    tree second = gimple_assign_rhs2(assignment);
    if (code == COND_EXPR)
        return operand_text(first, depth) + " ? " + operand_text(second, depth) + " : " +
               operand_text(gimple_assign_rhs3(assignment), depth);
    if (second)
        return binary_text(code, first, second, depth);
    if (code == NEGATE_EXPR || code == BIT_NOT_EXPR)
        return (code == NEGATE_EXPR ? "-" : "~") + operand_text(first, depth);
    return code == ABS_EXPR || code == ABSU_EXPR ? "abs(" + text_of(first, depth) + ")"
                                                 : text_of(first, depth);
}

/* A PHI without a name goes by an operand that has one, or that is computed from such. */
std::string phi_text(gphi *phi, int depth)
{
    std::string best = unnamed;
    for (unsigned i = 0;
         i < gimple_phi_num_args(phi) && i < MAX_PHI_OPERANDS && depth > MAX_DEPTH / 2; i++) {
        tree operand = gimple_phi_arg_def(phi, i);
        if (has_source_name(operand))
            return text_of(operand, depth);
        std::string text = CONSTANT_CLASS_P(operand) ? unnamed : text_of(operand, MAX_DEPTH / 2);
        if (best == unnamed && text.find(unnamed) == std::string::npos)
            best = text;
    }
    return best;
}

std::string computation_text(gimple *statement, int depth)
{
    if (auto *assignment = dyn_cast<gassign *>(statement))
        return assignment_text(assignment, depth);
    if (auto *call = dyn_cast<gcall *>(statement))
        return call_text(call, depth);
    return gimple_code(statement) == GIMPLE_PHI ? phi_text(as_a<gphi *>(statement), depth)
                                                : unnamed;
}

/* With -g, a temporary that holds a variable is bound to it. */
tree bound_variable(tree name)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        gimple *user = USE_STMT(use);
        if (gimple_debug_bind_p(user) && gimple_debug_bind_get_value(user) == name &&
            gimple_block(user) == gimple_block(SSA_NAME_DEF_STMT(name)) &&
            VAR_P(gimple_debug_bind_get_var(user)) &&
            !DECL_ARTIFICIAL(gimple_debug_bind_get_var(user)))
            return gimple_debug_bind_get_var(user);
    }
    return NULL_TREE;
}

std::string name_text(tree name, int depth)
{
    tree variable = SSA_NAME_VAR(name);
    if (variable && (has_source_name(name) || SSA_NAME_IS_DEFAULT_DEF(name)))
        return declared_name(variable);
    if (tree bound = bound_variable(name))
        return declared_name(bound);
    return computation_text(SSA_NAME_DEF_STMT(name), depth);
}

std::string field_text(tree reference, int depth)
{
    tree field = TREE_OPERAND(reference, 1);
    tree whole = TREE_OPERAND(reference, 0);
    /* Base classes are fields without a name. */
    while (TREE_CODE(whole) == COMPONENT_REF && !DECL_NAME(TREE_OPERAND(whole, 1)))
        whole = TREE_OPERAND(whole, 0);
    std::string owner = operand_text(whole, depth);
    return (owner[0] == '*' ? owner.substr(1) + "->" : owner + ".") + declared_name(field);
}

/* The index that GCC scaled into this byte offset, or null. */
tree index_of(tree offset, tree element_size)
{
    auto *scaling =
        TREE_CODE(offset) == SSA_NAME ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(offset)) : nullptr;
    if (scaling && element_size && gimple_assign_rhs_code(scaling) == MULT_EXPR &&
        tree_int_cst_equal(gimple_assign_rhs2(scaling), element_size))
        return gimple_assign_rhs1(scaling);
    return element_size && integer_onep(element_size) ? offset : NULL_TREE;
}

std::string dereference_text(tree reference, int depth)
{
    tree pointer = TREE_OPERAND(reference, 0);
    if (!integer_zerop(TREE_OPERAND(reference, 1)))
        return "*(" +
               binary_text(POINTER_PLUS_EXPR, pointer,
                           fold_convert(sizetype, TREE_OPERAND(reference, 1)), depth) +
               ")";
    if (TREE_CODE(pointer) == ADDR_EXPR)
        return text_of(TREE_OPERAND(pointer, 0), depth);
    gimple *sum = TREE_CODE(pointer) == SSA_NAME && !has_source_name(pointer)
                      ? SSA_NAME_DEF_STMT(pointer)
                      : nullptr;
    if (sum && is_gimple_assign(sum) && gimple_assign_rhs_code(sum) == POINTER_PLUS_EXPR)
        if (tree index = index_of(gimple_assign_rhs2(sum), TYPE_SIZE_UNIT(TREE_TYPE(reference))))
            return element_text(gimple_assign_rhs1(sum), index, depth);
    return "*" + operand_text(pointer, depth);
}

std::string text_of(tree value, int depth)
{
    if (TREE_CODE(value) == INTEGER_CST)
        return integer_text(value);
    if (DECL_P(value))
        return declared_name(value);
    if (depth-- <= 0 && !has_source_name(value))
        return "...";
    if (COMPARISON_CLASS_P(value))
        return binary_text(TREE_CODE(value), TREE_OPERAND(value, 0), TREE_OPERAND(value, 1), depth);
    switch (TREE_CODE(value)) {
    case SSA_NAME:
        return name_text(value, depth);
    case ADDR_EXPR:
        return (TREE_CODE(TREE_OPERAND(value, 0)) == STRING_CST ? "" : "&") +
               operand_text(TREE_OPERAND(value, 0), depth);
    case COMPONENT_REF:
        return field_text(value, depth);
    case ARRAY_REF:
        return element_text(TREE_OPERAND(value, 0), TREE_OPERAND(value, 1), depth);
    case MEM_REF:
        return dereference_text(value, depth);
    case IMAGPART_EXPR:
        return (INTEGRAL_TYPE_P(TREE_TYPE(value)) ? "overflows(" : "imag(") +
               text_of(TREE_OPERAND(value, 0), depth) + ")";
    default:
        return CONSTANT_CLASS_P(value)      ? printed_by_gcc(value)
               : handled_component_p(value) ? text_of(TREE_OPERAND(value, 0), depth)
                                            : "...";
    }
}

bool is_known(location_t location)
{
    return LOCATION_LOCUS(location) > BUILTINS_LOCATION;
}

} // namespace

bool has_source_name(tree value)
{
    tree variable = TREE_CODE(value) == SSA_NAME ? SSA_NAME_VAR(value) : NULL_TREE;
    /* A library's own variable says less than what it was set to. */
    if (variable && DECL_NAME(variable) && !SSA_NAME_IS_DEFAULT_DEF(value) &&
        is_gimple_assign(SSA_NAME_DEF_STMT(value)) && DECL_IN_SYSTEM_HEADER(variable))
        return false;
    return variable && DECL_NAME(variable) &&
           (!DECL_ARTIFICIAL(variable) || TREE_CODE(variable) == PARM_DECL ||
            (VAR_P(variable) && DECL_HAS_DEBUG_EXPR_P(variable)));
}

std::string describe(tree value)
{
    return text_of(value, MAX_DEPTH);
}

std::string describe_computation(gimple *statement)
{
    return computation_text(statement, MAX_DEPTH);
}

std::string describe_test(const gcond *test, bool outcome)
{
    tree left = gimple_cond_lhs(test);
    tree_code code =
        outcome ? gimple_cond_code(test) : invert_tree_comparison(gimple_cond_code(test), false);
    if (TREE_CODE(TREE_TYPE(left)) == BOOLEAN_TYPE && integer_zerop(gimple_cond_rhs(test)))
        return code == NE_EXPR ? describe(left) : "!" + operand_text(left, MAX_DEPTH);
    return binary_text(code, left, gimple_cond_rhs(test), MAX_DEPTH);
}

location_t location_of(basic_block block)
{
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
        if (is_known(gimple_location(gsi_stmt(at))))
            return gimple_location(gsi_stmt(at));
    return UNKNOWN_LOCATION;
}

location_t location_of(site place)
{
    location_t location = gimple_location(place.statement);
    if (auto *phi = dyn_cast<gphi *>(place.statement))
        for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
            if (place.index == static_cast<int>(i) ||
                (place.index == site::WHOLE && is_known(gimple_phi_arg_location(phi, i))))
                location = gimple_phi_arg_location(phi, i);
    if (auto *choice = dyn_cast<gswitch *>(place.statement))
        if (is_known(EXPR_LOCATION(gimple_switch_label(choice, place.index))))
            location = EXPR_LOCATION(gimple_switch_label(choice, place.index));
    auto *test = dyn_cast<gcond *>(place.statement);
    if (!is_known(location) && test && failure_edge(test))
        location = location_of(failure_edge(test)->dest);
    if (!is_known(location))
        location = location_of(gimple_bb(place.statement));
    return is_known(location) ? location : DECL_SOURCE_LOCATION(current_function_decl);
}

std::string describe_location(location_t location)
{
    expanded_location place = expand_location(location);
    return std::string(place.file ? place.file : main_input_filename) + ":" +
           std::to_string(place.line) + ":" + std::to_string(place.column);
}

std::vector<location_t> inlined_calls(location_t location)
{
    std::vector<location_t> calls;
    for (tree scope = LOCATION_BLOCK(location); scope && TREE_CODE(scope) == BLOCK;
         scope = BLOCK_SUPERCONTEXT(scope))
        if (inlined_function_outer_scope_p(scope))
            calls.push_back(BLOCK_SOURCE_LOCATION(scope));
    return calls;
}

} // namespace era
