/* Errors: statements that go wrong whenever they run. Each operation gets a hazard before it. */
#include "plugin/gimple/checks.h"
#include "plugin/warn/warnings.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

bool is_unassigned(tree value)
{
    return TREE_CODE(value) == SSA_NAME && SSA_NAME_IS_DEFAULT_DEF(value) && SSA_NAME_VAR(value) &&
           VAR_P(SSA_NAME_VAR(value)) && !virtual_operand_p(value);
}

bool is_integer(tree value)
{
    return INTEGRAL_TYPE_P(TREE_TYPE(value)) && is_supported_type(TREE_TYPE(value));
}

/* Whether the statement may be part of a test that the source guards. The front ends turn
 * `i > 0 && x != last` into one expression, which reads `last` whatever `i` is. */
bool may_be_guarded(gimple *statement)
{
    bool combines = false;
    while (is_gimple_assign(statement) && !gimple_vuse(statement)) {
        tree result = gimple_assign_lhs(statement);
        tree_code code = gimple_assign_rhs_code(statement);
        combines |= code == BIT_AND_EXPR || code == BIT_IOR_EXPR;
        if (code == COND_EXPR || (combines && TREE_CODE(TREE_TYPE(result)) == BOOLEAN_TYPE))
            return true;
        use_operand_p use = nullptr;
        if (variable_behind(result) || !single_imm_use(result, &use, &statement))
            return false;
    }
    return combines && gimple_code(statement) == GIMPLE_COND;
}

/* The greatest index of an array reference, or null if the array may be longer than declared. */
tree last_index(tree reference)
{
    tree last = array_ref_up_bound(reference);
    return last && tree_fits_shwi_p(last) && tree_fits_shwi_p(array_ref_low_bound(reference)) &&
                   !is_flexible_array(reference)
               ? last
               : NULL_TREE;
}

class error_lowering : public early_lowering
{
  public:
    explicit error_lowering(model &m);

  private:
    void lower_statement(gimple *statement) override;
    void lower_test(gcond *test, era_block &lowered) override;
    void lower_switch(gswitch *choice, era_block &lowered, std::vector<era_span> &cases) override;
    era_operand operand_of(tree value) override;

    era_variable indefinite_value(tree type);
    void ask_about_uses(gimple *statement);
    void ask_if_outside(tree value, era_interval allowed, question q);
    void ask_about_indices(gimple *statement);
    void ask_about_arithmetic(gassign *assignment);
    void ask_about_check(gimple *call, uint32_t first);

    hash_set<tree> may_be_indefinite;
    std::vector<era_variable> indefinite_values;
};

error_lowering::error_lowering(model &m) : early_lowering(m)
{
    std::vector<tree> pending;
    for (unsigned i = 1; i < num_ssa_names; i++)
        if (ssa_name(i) && is_unassigned(ssa_name(i)) && is_supported_type(TREE_TYPE(ssa_name(i))))
            pending.push_back(ssa_name(i));
    while (!pending.empty()) {
        tree name = pending.back();
        pending.pop_back();
        if (may_be_indefinite.add(name))
            continue;
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, name)
            if (auto *phi = dyn_cast<gphi *>(USE_STMT(use)))
                pending.push_back(gimple_phi_result(phi));
    }
}

/* Here, as in the paper, all variables start with one indefinite value. So a fact such as y = z
 * holds on each path unless that path never assigned them, when using them is an error too. */
era_variable error_lowering::indefinite_value(tree type)
{
    for (era_variable known : indefinite_values)
        if (type_of(known) == m.type_of(type))
            return known;
    indefinite_values.push_back(new_variable(m.type_of(type)));
    return indefinite_values.back();
}

era_operand error_lowering::operand_of(tree value)
{
    return is_unassigned(value) ? indefinite_value(TREE_TYPE(value)) : lowering::operand_of(value);
}

void error_lowering::ask_about_uses(gimple *statement)
{
    tree name = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(name, statement, uses, SSA_OP_USE) {
        tree variable = variable_behind(name);
        /* `int x = x;` is how one says that it is meant. */
        if (!variable || !may_be_indefinite.contains(name) || may_be_guarded(statement) ||
            (gimple_assign_ssa_name_copy_p(statement) &&
             variable_behind(gimple_assign_lhs(statement)) == variable))
            continue;
        m.flow.has_indefinite = true;
        emit_hazard({ERA_EQUAL, operand_of(name), indefinite_value(TREE_TYPE(name))},
                    {INDEFINITE_USE, statement, name, 0}, ERA_IS_INDEFINITE);
    }
}

void error_lowering::ask_if_outside(tree value, era_interval allowed, question q)
{
    era_type type = m.type_of(TREE_TYPE(value));
    if (era_fits({allowed.low - 1, allowed.low}, type))
        emit_hazard({ERA_LESS, operand_of(value), integer(type, allowed.low)}, q);
    if (era_fits({allowed.high, allowed.high + 1}, type))
        emit_hazard({ERA_LESS, integer(type, allowed.high), operand_of(value)}, q);
}

/* Only accesses count: an address may lie past the end. */
void error_lowering::ask_about_indices(gimple *statement)
{
    if (!is_gimple_call(statement) && !gimple_assign_single_p(statement))
        return;
    for (unsigned i = 0; i < gimple_num_ops(statement); i++)
        for (tree part = gimple_op(statement, i); part && handled_component_p(part);
             part = TREE_OPERAND(part, 0))
            if (TREE_CODE(part) == ARRAY_REF && is_integer(TREE_OPERAND(part, 1)) &&
                last_index(part))
                ask_if_outside(
                    TREE_OPERAND(part, 1),
                    {tree_to_shwi(array_ref_low_bound(part)), tree_to_shwi(last_index(part))},
                    {BAD_INDEX, statement, part, 0});
}

void error_lowering::ask_about_arithmetic(gassign *assignment)
{
    tree result = gimple_assign_lhs(assignment);
    tree a = gimple_assign_rhs1(assignment);
    tree b = gimple_assign_rhs2(assignment);
    if (!is_integer(result) || !is_integer(a) || (b && !is_integer(b)))
        return;
    era_type type = m.type_of(TREE_TYPE(result));
    auto ask_if_overflows = [&](era_operator test, era_operand left, era_operand right) {
        if (!TYPE_OVERFLOW_WRAPS(TREE_TYPE(result)))
            emit_hazard({ERA_NOT_EQUAL, compute(test, type, left, right, type), integer(type, 0)},
                        {SIGNED_OVERFLOW, assignment, NULL_TREE, 0});
    };
    switch (gimple_assign_rhs_code(assignment)) {
    case PLUS_EXPR:
        return ask_if_overflows(ERA_ADD_OVERFLOWS, operand_of(a), operand_of(b));
    case MINUS_EXPR:
        return ask_if_overflows(ERA_SUBTRACT_OVERFLOWS, operand_of(a), operand_of(b));
    case MULT_EXPR:
        return ask_if_overflows(ERA_MULTIPLY_OVERFLOWS, operand_of(a), operand_of(b));
    case NEGATE_EXPR:
        return ask_if_overflows(ERA_SUBTRACT_OVERFLOWS, integer(type, 0), operand_of(a));
    case TRUNC_DIV_EXPR:
    case FLOOR_DIV_EXPR:
    case TRUNC_MOD_EXPR:
    case FLOOR_MOD_EXPR:
        return emit_hazard({ERA_EQUAL, operand_of(b), integer(type, 0)},
                           {ZERO_DIVISOR, assignment, b, 0}, ERA_IS_FATAL);
    case LSHIFT_EXPR:
    case RSHIFT_EXPR:
        return ask_if_outside(b, {0, era_precision(type) - 1}, {BAD_SHIFT, assignment, b, 0});
    CASE_CONVERT:
        /* Taking the low bits into an unsigned type, or only changing the sign, is an idiom. */
        if (variable_behind(result) && era_is_signed(type) && era_precision(type) <= 64 &&
            era_precision(type) < TYPE_PRECISION(TREE_TYPE(a))) {
            era_int half = era_int{1} << (era_precision(type) - 1);
            ask_if_outside(a, {-half, 2 * half - 1}, {BAD_NARROWING, assignment, a, 0});
        }
        return;
    default:
        return;
    }
}

/* Turns the check that the call was lowered to, at `first` or later, into its opposite. */
void error_lowering::ask_about_check(gimple *call, uint32_t first)
{
    for (uint32_t i = first; i < m.flow.statements.count; i++) {
        era_statement &check = m.flow.statements.at[i];
        if (check.kind != ERA_CHECK)
            continue;
        check.kind = ERA_HAZARD;
        check.op = era_opposite(era_relate(0, static_cast<era_operator>(check.op), 0)).op;
        std::swap(check.args[0], check.args[1]);
        check.source = ask({FAILED_CHECK, call, NULL_TREE, 0});
    }
}

void error_lowering::lower_statement(gimple *statement)
{
    ask_about_uses(statement);
    for_each_dereference(statement, [&](tree pointer) {
        emit_hazard({ERA_EQUAL, operand_of(pointer), integer(pointer_type, 0)},
                    {NULL_POINTER, statement, pointer, 0}, null_is_fatal() ? ERA_IS_FATAL : 0);
    });
    ask_about_indices(statement);
    if (auto *assignment = dyn_cast<gassign *>(statement))
        ask_about_arithmetic(assignment);
    uint32_t first = m.flow.statements.count;
    early_lowering::lower_statement(statement);
    if (is_guardable_check(statement))
        ask_about_check(statement, first);
}

void error_lowering::lower_test(gcond *test, era_block &lowered)
{
    ask_about_uses(test);
    early_lowering::lower_test(test, lowered);
}

void error_lowering::lower_switch(gswitch *choice, era_block &lowered, std::vector<era_span> &cases)
{
    ask_about_uses(choice);
    early_lowering::lower_switch(choice, lowered, cases);
}

std::string range_message(const question &q)
{
    if (q.about == BAD_INDEX)
        return "the index " + quote(TREE_OPERAND(q.subject, 1)) + " is outside the bounds " +
               describe(array_ref_low_bound(q.subject)) + ".." + describe(last_index(q.subject)) +
               " of " + quote(TREE_OPERAND(q.subject, 0));
    tree result = gimple_assign_lhs(q.statement);
    unsigned bits = TYPE_PRECISION(TREE_TYPE(result));
    if (q.about == BAD_SHIFT)
        return "the shift count " + quote(q.subject) + " is outside 0.." + std::to_string(bits - 1);
    if (q.about == BAD_NARROWING)
        return quote(q.subject) + " never fits the " + std::to_string(bits) + " bits of " +
               quote(result);
    return quote(describe_computation(q.statement)) + " always overflows";
}

/* That a value is zero says little without the test that found it so. */
std::string earlier_test(const question &q)
{
    int line = 0;
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    if (!variable_behind(q.subject))
        return "";
    FOR_EACH_IMM_USE_FAST(use, uses, q.subject) {
        auto *test = dyn_cast<gcond *>(USE_STMT(use));
        if (test && integer_zerop(gimple_cond_rhs(test)) &&
            gimple_bb(test) != gimple_bb(q.statement) &&
            dominated_by_p(CDI_DOMINATORS, gimple_bb(q.statement), gimple_bb(test)))
            line = std::max(line, LOCATION_LINE(gimple_location(test)));
    }
    return line ? " after the test on line " + std::to_string(line) : "";
}

void report_error(const question &q, const era_finding &finding, warning_list &found)
{
    location_t location = gimple_location(q.statement);
    /* A reason adds nothing to a number. Accessing the number 0 is a way to crash on purpose. */
    bool is_number = q.subject && !variable_behind(q.subject) && is_literal(q.subject);
    const era_finding *cause = is_number ? nullptr : &finding;
    if (!is_written(q.statement) || (q.about == NULL_POINTER && is_number))
        return;
    switch (q.about) {
    case INDEFINITE_USE:
        if (is_named_by(q.statement, variable_behind(q.subject)))
            found.add(WARN_INDEFINITE, location,
                      quote(q.subject) + " has an indefinite value" +
                          (finding.outcome ? ", because no path to here assigns it"
                                           : " when this first runs, because only later code "
                                             "assigns it"));
        return;
    case ZERO_DIVISOR:
        found.add(WARN_DIVISION, location,
                  "the divisor " + quote(q.subject) + " is zero" + earlier_test(q), cause);
        return find_code_after(q.statement, found);
    case NULL_POINTER:
        return found.add(WARN_NULL, location,
                         quote(q.subject) + " is dereferenced, but is null" + earlier_test(q),
                         cause);
    case FAILED_CHECK:
        return found.add(WARN_CHECK, location, "this run-time check always fails", cause);
    default:
        return found.add(WARN_RANGE, location, range_message(q), cause);
    }
}

} // namespace

void find_errors(const options &settings, const macro_lines &macros, warning_list &found)
{
    model m(cfun, settings.level);
    error_lowering graph(m);
    graph.run();
    era_findings findings = analyze_early(m, settings);
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_HAZARD &&
            !macros.touches_with_arguments(m.sites[findings.at[i].source].statement))
            report_error(graph.question_of(findings.at[i].source), findings.at[i], found);
    find_failing_tests(m, findings, macros, found);
    era_release_findings(&findings);
}

} // namespace era
