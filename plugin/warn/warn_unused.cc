/* Unused definitions: values that are computed and assigned, and that nothing reads. */
#include "plugin/warn/warnings.h"

namespace era
{
namespace
{

/* The last of a row of `*p++ = c` or `n += 4` is written like the others. */
bool is_step(const gimple *statement, tree variable)
{
    if (!is_gimple_assign(statement))
        return false;
    /* The sum of a narrow variable is made in a wider type. */
    tree first = gimple_assign_rhs1(statement);
    if (gimple_assign_cast_p(statement) && TREE_CODE(first) == SSA_NAME &&
        is_gimple_assign(SSA_NAME_DEF_STMT(first)))
        statement = SSA_NAME_DEF_STMT(first);
    tree_code code = gimple_assign_rhs_code(statement);
    if (code != PLUS_EXPR && code != MINUS_EXPR && code != POINTER_PLUS_EXPR)
        return false;
    first = gimple_assign_rhs1(statement);
    return (variable_behind(first) == variable || !variable_behind(first)) &&
           (code == POINTER_PLUS_EXPR || is_literal(gimple_assign_rhs2(statement)));
}

/* A first value, given just in case. One that took a call to compute is more than that. */
bool is_precaution(const gimple *statement, tree variable)
{
    return is_gimple_assign(statement) &&
           LOCATION_LINE(gimple_location(statement)) == DECL_SOURCE_LINE(variable);
}

class survey
{
  public:
    explicit survey(const macro_lines &macros);
    bool is_unused(gimple *statement);

  private:
    bool has_hidden_use(const gimple *statement, tree variable) const;

    const macro_lines &macros;
    hash_set<tree> read_variables;
    std::vector<int> lines_with_code; /* sorted */
};

survey::survey(const macro_lines &macros) : macros(macros)
{
    for_each_statement(cfun, [&](gimple *statement) {
        lines_with_code.push_back(LOCATION_LINE(gimple_location(statement)));
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        FOR_EACH_SSA_TREE_OPERAND(operand, statement, uses, SSA_OP_USE)
            if (variable_behind(operand))
                read_variables.add(variable_behind(operand));
    });
    std::sort(lines_with_code.begin(), lines_with_code.end());
}

/* An assertion that is turned off, `(void)x` and `if (0)` leave no trace but the text. */
bool survey::has_hidden_use(const gimple *statement, tree variable) const
{
    expanded_location place = expand_location(gimple_location(statement));
    for (int line = place.line + 1; line <= LOCATION_LINE(cfun->function_end_locus); line++)
        if ((macros.contains(place.file, line) ||
             !std::binary_search(lines_with_code.begin(), lines_with_code.end(), line)) &&
            has_word(source_line(place.file, line), IDENTIFIER_POINTER(DECL_NAME(variable))))
            return true;
    return false;
}

/* A variable that is never read at all is for GCC's -Wunused. */
bool survey::is_unused(gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    tree variable = result ? variable_behind(result) : NULL_TREE;
    return variable && has_zero_uses(result) && read_variables.contains(variable) &&
           is_written(statement) && !macros.touches(statement) &&
           !(is_gimple_call(statement) && gimple_call_internal_p(statement)) &&
           !lookup_attribute("unused", DECL_ATTRIBUTES(variable)) && !is_literal(result) &&
           !is_step(statement, variable) && !is_precaution(statement, variable) &&
           is_assigned_by(statement, variable) && !has_hidden_use(statement, variable);
}

} // namespace

void find_unused_values(const macro_lines &macros, warning_list &found)
{
    survey values(macros);
    for_each_statement(cfun, [&](gimple *statement) {
        if (values.is_unused(statement))
            found.add(WARN_UNUSED, gimple_location(statement),
                      "the value given to " + quote(gimple_get_lhs(statement)) +
                          " is never used, because no path from here reads it");
    });
}

} // namespace era
