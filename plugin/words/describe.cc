#include "plugin/words/describe.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/words/objects.h"

#include <tree-pretty-print.h>

namespace era
{
namespace
{

/* Bounds the recursion through definitions, and its breadth. What lies deeper has no name. */
const unsigned MAX_DEPTH = 16, MAX_STEPS = 200, MAX_PHI_OPERANDS = 4;

std::string printed_by_gcc(tree value)
{
    pretty_printer printer;
    dump_generic_node(&printer, value, 0, TDF_NONE, false);
    return pp_formatted_text(&printer);
}

era_int value_of(tree constant, signop sign)
{
    auto number = widest_int::from(wi::to_wide(constant), sign);
    return static_cast<era_int>(static_cast<era_uint>(number.elt(1)) << 64 |
                                static_cast<uint64_t>(number.elt(0)));
}

/* With -g, a temporary that holds a variable is bound to it. */
tree bound_variable(tree name)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        gimple *user = USE_STMT(use);
        tree variable = gimple_debug_bind_p(user) && gimple_debug_bind_get_value(user) == name
                            ? gimple_debug_bind_get_var(user)
                            : NULL_TREE;
        if (variable && gimple_block(user) == gimple_block(SSA_NAME_DEF_STMT(name)) &&
            VAR_P(variable) && !DECL_ARTIFICIAL(variable) && !DECL_IN_SYSTEM_HEADER(variable))
            return variable;
    }
    return NULL_TREE;
}

/* GNAT counts in a wider type, and converts that to the loop's variable. */
tree named_conversion_of(tree name)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name)
        if (current_dialect() == DIALECT_ADA && gimple_assign_cast_p(USE_STMT(use)) &&
            has_source_name(gimple_assign_lhs(USE_STMT(use))))
            return gimple_assign_lhs(USE_STMT(use));
    return NULL_TREE;
}

bool starts_its_block(gimple *statement)
{
    return gsi_stmt(gsi_start_nondebug_after_labels_bb(gimple_bb(statement))) == statement;
}

/* GNAT starts a loop's variable one short, and steps it first thing. */
bool is_one_step_behind(tree name)
{
    gimple *join = SSA_NAME_DEF_STMT(name);
    if (!is_a<gphi *>(join) || current_dialect() != DIALECT_ADA)
        return false;
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        auto *step = dyn_cast<gassign *>(USE_STMT(use));
        tree next = step ? gimple_assign_lhs(step) : NULL_TREE;
        if (next && TREE_CODE(next) == SSA_NAME && SSA_NAME_VAR(next) == SSA_NAME_VAR(name) &&
            gimple_bb(step) == gimple_bb(join) &&
            gimple_lineno(step) == DECL_SOURCE_LINE(SSA_NAME_VAR(name)) && starts_its_block(step))
            return true;
    }
    return false;
}

class reader
{
  public:
    sum read(tree value);
    sum read_computation(gimple *statement);
    std::string text(tree value);

  private:
    sum read_name(tree name);
    sum read_phi(gphi *phi);
    sum read_call(gcall *call);
    sum read_operation(tree_code code, tree left, tree right);
    sum read_assignment(gassign *assignment);

    std::vector<edge> ways; /* into the joins whose operands are being read */
    unsigned depth = 0, steps = 0;
};

sum nothing()
{
    return sum(std::string(unnamed));
}

std::string reader::text(tree value)
{
    return POINTER_TYPE_P(TREE_TYPE(value)) ? pointer_text(read(value), TREE_TYPE(value))
                                            : read(value).text();
}

sum reader::read_operation(tree_code code, tree left, tree right)
{
    bool is_integer = INTEGRAL_TYPE_P(TREE_TYPE(left)) || POINTER_TYPE_P(TREE_TYPE(left));
    bool adds = code == PLUS_EXPR || code == POINTER_PLUS_EXPR;
    if (TREE_CODE_CLASS(code) == tcc_comparison)
        return sum(operand_text(text(left)) + " " + operator_text(code) + " " +
                   operand_text(text(right)));
    sum a = read(left);
    bool is_constant = TREE_CODE(right) == INTEGER_CST && TYPE_PRECISION(TREE_TYPE(right)) > 1;
    sum b = is_constant && adds ? sum(value_of(right, SIGNED)) : read(right);
    if (is_integer && (adds || code == MINUS_EXPR || code == POINTER_DIFF_EXPR))
        return a.add(b, adds ? 1 : -1);
    if (is_integer && code == MULT_EXPR && is_constant)
        return sum().add(a, value_of(right, SIGNED));
    if (code == EXACT_DIV_EXPR && is_constant && a.divide(b.constant))
        return a;
    /* A difference of pointers that is divided counts their elements. */
    if (code == EXACT_DIV_EXPR && a.terms.size() == 2 && !a.constant &&
        a.terms[0].factor == -a.terms[1].factor && era_abs(a.terms[0].factor) == 1)
        return sum(a.text());
    bool is_size = code == MAX_EXPR && integer_zerop(right) && a.terms.size() == 1 && !a.constant &&
                   !a.text().compare(0, 5, "size(");
    if (is_size)
        return a;
    const char *function = code == MIN_EXPR   ? "min("
                           : code == MAX_EXPR ? "max("
                           : code == TRUNC_MOD_EXPR && current_dialect() == DIALECT_FORTRAN
                               ? "mod("
                               : nullptr;
    if (function)
        return sum(function + a.text() + ", " + b.text() + ")");
    if (code == BIT_AND_EXPR && is_constant && TYPE_PRECISION(TREE_TYPE(right)) >= 32 &&
        wi::neg_p(wi::to_wide(right)) && current_dialect() < DIALECT_FORTRAN)
        b = sum("~" + integer_text(~value_of(right, SIGNED)));
    return sum(operand_text(a.text()) + " " + operator_text(code) + " " + operand_text(b.text()));
}

sum reader::read_call(gcall *call)
{
    check_kind kind = classify_check(call);
    if (gimple_call_builtin_p(call, BUILT_IN_EXPECT) || notes_counted_size(call))
        return read(gimple_call_arg(call, 0));
    if (kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW)
        return read_operation(checked_operation(call), gimple_call_arg(call, 0),
                              gimple_call_arg(call, 1));
    if (gimple_call_internal_p(call))
        return nothing();
    std::string whole = gimple_call_fndecl(call) ? declared_name(gimple_call_fndecl(call))
                                                 : operand_text(text(gimple_call_fn(call)));
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        whole += (i ? ", " : "(") + text(gimple_call_arg(call, i));
    return sum(whole + (gimple_call_num_args(call) ? ")" : "()"));
}

sum reader::read_assignment(gassign *assignment)
{
    tree_code code = gimple_assign_rhs_code(assignment);
    tree first = gimple_assign_rhs1(assignment);
    tree second = gimple_assign_rhs2(assignment);
    if (code == COND_EXPR)
        return sum(operand_text(text(first)) + " ? " + operand_text(text(second)) + " : " +
                   operand_text(text(gimple_assign_rhs3(assignment))));
    if (second)
        return read_operation(code, first, second);
    if (code == NEGATE_EXPR && INTEGRAL_TYPE_P(TREE_TYPE(first)))
        return sum().add(read(first), -1);
    if (code == BIT_NOT_EXPR && current_dialect() >= DIALECT_FORTRAN &&
        TYPE_PRECISION(TREE_TYPE(first)) > 8)
        return sum(-1).add(read(first), -1);
    if (code == NEGATE_EXPR || code == BIT_NOT_EXPR)
        return sum((code == NEGATE_EXPR ? "-" : "~") + operand_text(text(first)));
    return code == ABS_EXPR || code == ABSU_EXPR ? sum("abs(" + text(first) + ")") : read(first);
}

/* PRE joins what an expression is on each way in. Told by the join's own variables, that is the
 * same on all of them, but where it has folded to a constant. */
sum reader::read_phi(gphi *phi)
{
    tree label = SSA_NAME_IDENTIFIER(gimple_phi_result(phi));
    bool is_one_expression = label && id_equal(label, "prephitmp");
    std::vector<sum> arms;
    for (edge way : ways)
        if (way->dest == gimple_bb(phi))
            return nothing();
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++) {
        if (i == MAX_PHI_OPERANDS)
            return nothing();
        if (is_one_expression && CONSTANT_CLASS_P(gimple_phi_arg_def(phi, i)))
            continue;
        ways.push_back(gimple_phi_arg_edge(phi, i));
        arms.push_back(read(gimple_phi_arg_def(phi, i)));
        ways.pop_back();
        bool comes_round =
            dominated_by_p(CDI_DOMINATORS, gimple_phi_arg_edge(phi, i)->src, gimple_bb(phi));
        if (is_one_expression && comes_round)
            return arms.back();
    }
    for (const sum &arm : arms)
        if (arm.text() != arms[0].text())
            return nothing();
    return arms.empty() ? nothing() : arms[0];
}

sum reader::read_computation(gimple *statement)
{
    if (auto *assignment = dyn_cast<gassign *>(statement))
        return read_assignment(assignment);
    if (auto *call = dyn_cast<gcall *>(statement))
        return read_call(call);
    if (is_mark(statement, MARK_VEIL) || is_mark(statement, MARK_BARRIER))
        return read(TREE_VALUE(gimple_asm_input_op(as_a<gasm *>(statement), 0)));
    return is_a<gphi *>(statement) && dom_info_available_p(CDI_DOMINATORS)
               ? read_phi(as_a<gphi *>(statement))
               : nothing();
}

sum reader::read_name(tree name)
{
    /* On the way into a join, a variable's name means the value that it is about to get. */
    for (edge way : ways)
        for (gphi_iterator at = gsi_start_phis(way->dest); !gsi_end_p(at); gsi_next(&at)) {
            tree joined = gimple_phi_result(at.phi());
            if (has_source_name(joined) && PHI_ARG_DEF_FROM_EDGE(at.phi(), way) == name)
                return sum(declared_name(SSA_NAME_VAR(joined)), joined);
            if (has_source_name(joined) && SSA_NAME_VAR(joined) == SSA_NAME_VAR(name))
                return nothing();
        }
    tree variable = SSA_NAME_VAR(name);
    if (has_source_name(name))
        return sum(declared_name(variable), name);
    if (variable && SSA_NAME_IS_DEFAULT_DEF(name))
        return read(variable);
    if (tree converted = named_conversion_of(name))
        return read(converted);
    sum computed = read_computation(SSA_NAME_DEF_STMT(name));
    if (is_source_language(computed.text()))
        return computed;
    tree bound = bound_variable(name);
    bool is_part = variable && VAR_P(variable) && DECL_HAS_DEBUG_EXPR_P(variable);
    return bound ? read(bound) : is_part && ways.empty() ? read(variable) : computed;
}

sum reader::read(tree value)
{
    if (TREE_CODE(value) == INTEGER_CST && TYPE_PRECISION(TREE_TYPE(value)) <= 64)
        return sum(value_of(value, TYPE_SIGN(TREE_TYPE(value))));
    if (CONSTANT_CLASS_P(value))
        return sum(printed_by_gcc(value));
    if (DECL_P(value) && !(VAR_P(value) && DECL_HAS_DEBUG_EXPR_P(value)))
        return sum(declared_name(value));
    if (depth == MAX_DEPTH || ++steps > MAX_STEPS)
        return nothing();
    depth++;
    value_reader read_part = [this](tree part) { return read(part); };
    sum result;
    tree operand = EXPR_P(value) && TREE_OPERAND_LENGTH(value) ? TREE_OPERAND(value, 0) : NULL_TREE;
    if (DECL_P(value))
        result = read(DECL_DEBUG_EXPR(value));
    else if (TREE_CODE(value) == SSA_NAME)
        result = read_name(value);
    else if (COMPARISON_CLASS_P(value))
        result = read_operation(TREE_CODE(value), operand, TREE_OPERAND(value, 1));
    else if (TREE_CODE(value) == ADDR_EXPR)
        result = TREE_CODE(operand) == STRING_CST || current_dialect() >= DIALECT_FORTRAN
                     ? read(operand)
                     : sum("&" + operand_text(read(operand).text()));
    else if (TREE_CODE(value) == REALPART_EXPR && INTEGRAL_TYPE_P(TREE_TYPE(value)))
        result = read(operand);
    else if (TREE_CODE(value) == IMAGPART_EXPR && INTEGRAL_TYPE_P(TREE_TYPE(value)))
        result = sum("overflows(" + read(operand).text() + ")");
    else
        result = read_reference(value, read_part);
    depth--;
    return result;
}

} // namespace

/* A library's own variable says less than what it was set to. */
bool has_source_name(tree value)
{
    tree variable = TREE_CODE(value) == SSA_NAME ? SSA_NAME_VAR(value) : NULL_TREE;
    if (!variable || !DECL_NAME(variable) || is_one_step_behind(value))
        return false;
    if (!SSA_NAME_IS_DEFAULT_DEF(value) && is_in_library(DECL_SOURCE_LOCATION(variable)) &&
        !is_in_library(DECL_SOURCE_LOCATION(current_function_decl)))
        return false;
    return TREE_CODE(variable) == PARM_DECL ||
           (!DECL_ARTIFICIAL(variable) && is_source_language(declared_name(variable)));
}

std::string describe(tree value)
{
    return TREE_CODE(value) == FUNCTION_DECL ? declared_name(value) : reader().text(value);
}

sum read_value(tree value)
{
    return reader().read(value);
}

std::string describe_computation(gimple *statement)
{
    auto *assignment = dyn_cast<gassign *>(statement);
    if (assignment && is_comparison(assignment))
        return describe_comparison(gimple_assign_rhs_code(assignment),
                                   gimple_assign_rhs1(assignment), gimple_assign_rhs2(assignment));
    sum computed = reader().read_computation(statement);
    tree result = gimple_get_lhs(statement);
    return result && POINTER_TYPE_P(TREE_TYPE(result)) ? pointer_text(computed, TREE_TYPE(result))
                                                       : computed.text();
}

} // namespace era
