/* Advice: code that is right, but does nothing or could be simpler.
 *
 * This run of the analysis sees no line that uses a macro, so no advice rests on what one made,
 * nor on an assertion. And SSA form loses a variable's value once that is dead, so each variable of
 * the source gets a holder: a variable of the graph to which each of its versions is copied.
 */
#include "plugin/warn/warnings.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

/* How many statements back still count as just before. */
const int MAX_DISTANCE = 16;

struct formula {
    tree_code code; /* ERROR_MARK if there is none */
    tree left, right;
};

bool is_arithmetic(const gimple *statement)
{
    return is_gimple_assign(statement) &&
           TREE_CODE_CLASS(gimple_assign_rhs_code(statement)) == tcc_binary &&
           INTEGRAL_TYPE_P(TREE_TYPE(gimple_assign_lhs(statement))) &&
           is_supported_type(TREE_TYPE(gimple_assign_lhs(statement)));
}

/* The call's argument for a parameter of the callee, or null. */
tree argument_for(const gcall *call, tree value)
{
    if (TREE_CODE(value) != SSA_NAME || !SSA_NAME_IS_DEFAULT_DEF(value))
        return NULL_TREE;
    tree parameter = DECL_ARGUMENTS(gimple_call_fndecl(call));
    for (unsigned i = 0; parameter && i < gimple_call_num_args(call); i++) {
        tree argument = gimple_call_arg(call, i);
        if (parameter == SSA_NAME_VAR(value))
            return types_compatible_p(TREE_TYPE(value), TREE_TYPE(argument)) ? argument : NULL_TREE;
        parameter = DECL_CHAIN(parameter);
    }
    return NULL_TREE;
}

/* The one operation that the statement is, or that the function it calls returns. */
formula formula_of(gimple *statement)
{
    if (is_arithmetic(statement))
        return {gimple_assign_rhs_code(statement), gimple_assign_rhs1(statement),
                gimple_assign_rhs2(statement)};
    auto *call = dyn_cast<gcall *>(statement);
    tree callee = call && gimple_call_lhs(call) ? gimple_call_fndecl(call) : NULL_TREE;
    function *body = callee && !TREE_PUBLIC(callee) ? DECL_STRUCT_FUNCTION(callee) : nullptr;
    if (!body || !gimple_in_ssa_p(body) || n_basic_blocks_for_fn(body) > NUM_FIXED_BLOCKS + 2)
        return {};
    std::vector<gimple *> steps;
    for_each_statement(body, [&](gimple *step) {
        if (gimple_code(step) != GIMPLE_LABEL)
            steps.push_back(step);
    });
    if (steps.size() != 2 || !is_arithmetic(steps[0]) || gimple_code(steps[1]) != GIMPLE_RETURN ||
        gimple_op(steps[1], 0) != gimple_assign_lhs(steps[0]))
        return {};
    formula f = {gimple_assign_rhs_code(steps[0]), argument_for(call, gimple_assign_rhs1(steps[0])),
                 argument_for(call, gimple_assign_rhs2(steps[0]))};
    return f.left && f.right ? f : formula{};
}

/* Whether the reader can see that the variable is a constant here: it was set to one, or is
 * compared with one. Using it all the same says more than the number would. */
bool is_plainly_constant(tree value)
{
    if (TREE_CODE(value) != SSA_NAME)
        return false;
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, value) {
        auto *test = dyn_cast<gcond *>(USE_STMT(use));
        if (is_a<gswitch *>(USE_STMT(use)) ||
            (test && CONSTANT_CLASS_P(gimple_cond_rhs(test)) &&
             (gimple_cond_code(test) == EQ_EXPR || gimple_cond_code(test) == NE_EXPR)))
            return true;
    }
    return is_literal(value);
}

/* A copy of a variable that was computed, or arithmetic on variables and constants. A mask that
 * changes nothing still documents a width. */
bool may_be_simplified(gimple *statement)
{
    if (gimple_assign_ssa_name_copy_p(statement)) {
        tree value = gimple_assign_rhs1(statement);
        return variable_behind(gimple_assign_lhs(statement)) && variable_behind(value) &&
               is_arithmetic(SSA_NAME_DEF_STMT(value));
    }
    auto is_spelled = [](tree value) { return variable_behind(value) || CONSTANT_CLASS_P(value); };
    return is_arithmetic(statement) && gimple_assign_rhs_code(statement) != BIT_AND_EXPR &&
           is_spelled(gimple_assign_rhs1(statement)) && is_spelled(gimple_assign_rhs2(statement));
}

bool has_plain_operand(gimple *statement)
{
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, statement, uses, SSA_OP_USE)
        if (is_plainly_constant(operand))
            return true;
    return false;
}

bool reads(gimple *statement, tree variable)
{
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, statement, uses, SSA_OP_USE)
        if (variable_behind(operand) == variable)
            return true;
    return false;
}

bool is_same_place(tree a, tree b)
{
    return variable_behind(a) ? variable_behind(a) == variable_behind(b) : operand_equal_p(a, b, 0);
}

/* Whether the target was assigned or tested just before, its declaration aside. */
bool follows_on_its_target(gimple *assignment)
{
    tree target = gimple_assign_lhs(assignment);
    int declared = variable_behind(target) ? DECL_SOURCE_LINE(variable_behind(target)) : 0;
    gimple_stmt_iterator at = gsi_for_stmt(assignment);
    gsi_prev(&at);
    for (int distance = 0; !gsi_end_p(at) && distance < MAX_DISTANCE; gsi_prev(&at)) {
        tree earlier = gimple_get_lhs(gsi_stmt(at));
        if (earlier && is_same_place(target, earlier))
            return LOCATION_LINE(gimple_location(gsi_stmt(at))) != declared;
        distance += !is_gimple_debug(gsi_stmt(at));
    }
    basic_block block = gimple_bb(assignment);
    auto *test = single_pred_p(block) ? test_of(single_pred(block)) : nullptr;
    return test && is_same_place(target, gimple_cond_lhs(test));
}

/* Setting a flag or a default that may be set already is a habit, and `x = x` is no accident. */
bool is_deliberate_assignment(gimple *assignment)
{
    if (!gimple_assign_single_p(assignment))
        return false;
    tree value = gimple_assign_rhs1(assignment);
    if (is_gimple_min_invariant(value))
        return !follows_on_its_target(assignment);
    return describe(value) == describe(gimple_assign_lhs(assignment));
}

class advice_lowering : public early_lowering
{
  public:
    advice_lowering(model &m, const macro_lines &macros, std::vector<std::pair<tree, tree>> equals)
        : early_lowering(m), macros(macros), equals(std::move(equals))
    {
    }
    void run();
    tree variable_held_by(era_variable holder) const;

  private:
    void lower_statement(gimple *statement) override;
    void lower_test(gcond *test, era_block &lowered) override;
    void lower_switch(gswitch *choice, era_block &lowered, std::vector<era_span> &cases) override;

    void enter_function();
    era_variable holder_of(tree variable);
    void ask_about_operands(gimple *statement);
    void ask_about_result(gimple *statement, uint32_t first);

    const macro_lines &macros;
    std::vector<std::pair<tree, tree>> equals;
    hash_map<tree, era_variable> holders;
    std::vector<tree> held; /* by variable of the graph */
};

era_variable advice_lowering::holder_of(tree variable)
{
    bool existed = false;
    era_variable &holder = holders.get_or_insert(variable, &existed);
    if (!existed) {
        holder = new_variable(m.type_of(TREE_TYPE(variable)));
        held.resize(holder + 1);
        held[holder] = variable;
    }
    return holder;
}

tree advice_lowering::variable_held_by(era_variable holder) const
{
    return holder < held.size() ? held[holder] : NULL_TREE;
}

/* The entry block is lowered first and has no statements, so these become its own. */
void advice_lowering::enter_function()
{
    for (tree parameter = DECL_ARGUMENTS(m.fun->decl); parameter; parameter = DECL_CHAIN(parameter))
        if (tree value = ssa_default_def(m.fun, parameter))
            if (variable_behind(value) && is_supported_type(TREE_TYPE(value)))
                emit_copy(holder_of(parameter), variable_of(value));
    for (const auto &pair : equals) {
        tree a = ssa_default_def(m.fun, pair.first);
        tree b = ssa_default_def(m.fun, pair.second);
        if (a && b)
            emit_relation(ERA_ASSUME, {ERA_EQUAL, variable_of(a), variable_of(b)}, ERA_IS_WANTED);
    }
}

void advice_lowering::ask_about_operands(gimple *statement)
{
    formula f = formula_of(statement);
    if (f.code == PLUS_EXPR && variable_behind(f.left) && variable_behind(f.right) &&
        f.left != f.right && !has_plain_operand(statement))
        emit_hazard({ERA_EQUAL, operand_of(f.left), operand_of(f.right)},
                    {DOUBLING, statement, f.left, 0});
    if (auto *call = dyn_cast<gcall *>(statement))
        for (unsigned pair : equal_parameters::pairs_in(call))
            emit_hazard({ERA_EQUAL,
                         operand_of(gimple_call_arg(call, pair / equal_parameters::LIMIT)),
                         operand_of(gimple_call_arg(call, pair % equal_parameters::LIMIT))},
                        {EQUAL_ARGUMENTS, call, NULL_TREE, pair});
}

/* The statement was lowered from number `first` on. */
void advice_lowering::ask_about_result(gimple *statement, uint32_t first)
{
    if (!is_gimple_assign(statement) || first == m.flow.statements.count || !is_written(statement))
        return;
    tree result = gimple_assign_lhs(statement);
    era_statement &last = m.flow.statements.at[m.flow.statements.count - 1];
    if (may_be_simplified(statement) && last.kind != ERA_HAVOC)
        last.source = ask({SIMPLER_VALUE, statement, result, 0});
    if (is_deliberate_assignment(statement) || has_plain_operand(statement))
        return;
    tree variable = variable_behind(result);
    if (last.kind == ERA_STORE && is_c_family())
        last.source = ask({SAME_VALUE, statement, result, 0});
    else if (variable && is_supported_type(TREE_TYPE(result)) &&
             is_assigned_by(statement, variable))
        emit_hazard({ERA_EQUAL, holder_of(variable), variable_of(result)},
                    {SAME_VALUE, statement, result, 0});
}

void advice_lowering::lower_statement(gimple *statement)
{
    if (macros.touches(statement)) {
        lower_opaque(statement);
    } else {
        for_each_dereference(statement, [&](tree pointer) {
            if (null_is_fatal() && !is_literal(pointer))
                emit_relation(ERA_ASSUME,
                              {ERA_NOT_EQUAL, operand_of(pointer), integer(pointer_type, 0)});
        });
        ask_about_operands(statement);
        uint32_t first = m.flow.statements.count;
        early_lowering::lower_statement(statement);
        ask_about_result(statement, first);
    }
    tree result = NULL_TREE;
    ssa_op_iter definitions;
    FOR_EACH_SSA_TREE_OPERAND(result, statement, definitions, SSA_OP_DEF)
        if (variable_behind(result) && is_supported_type(TREE_TYPE(result)))
            emit_copy(holder_of(variable_behind(result)), variable_of(result));
}

void advice_lowering::lower_test(gcond *test, era_block &lowered)
{
    if (!macros.touches(test))
        early_lowering::lower_test(test, lowered);
}

void advice_lowering::lower_switch(gswitch *choice, era_block &lowered,
                                   std::vector<era_span> &cases)
{
    if (!macros.touches(choice))
        early_lowering::lower_switch(choice, lowered, cases);
}

void advice_lowering::run()
{
    enter_function();
    uint32_t on_entry = m.flow.statements.count;
    early_lowering::run();
    m.flow.blocks.at[0].statements = {0, on_entry};
    for (era_variable v = 1; v < m.flow.variables.count; v++)
        m.flow.variables.at[v].reusable = m.flow.variables.at[v].lasting = variable_held_by(v);
}

/* What the statement's result can be written as, or "". */
std::string simpler_form(const model &m, const advice_lowering &graph, const question &q,
                         const era_finding &finding)
{
    if (q.about == DOUBLING)
        return "2 * " + describe(q.subject);
    /* An update such as i++ is as simple as can be. */
    tree target = variable_behind(q.subject);
    if (target && reads(q.statement, target))
        return "";
    if (finding.kind == ERA_FOUND_CONSTANT)
        return has_plain_operand(q.statement)
                   ? ""
                   : describe(m.constant_tree(finding.constant, NULL_TREE));
    tree other = graph.variable_held_by(finding.replacement);
    /* A part of an expression that is computed again is not worth a word, nor is `x + d` where d
     * is plainly zero. */
    if (!target || target == other || (reads(q.statement, other) && has_plain_operand(q.statement)))
        return "";
    return is_visible_at(q.statement, other) ? describe(other) : "";
}

void report_advice(const model &m, const advice_lowering &graph, const era_finding &finding,
                   warning_list &found)
{
    question q = graph.question_of(finding.source);
    if (!is_written(q.statement))
        return;
    location_t location = gimple_location(q.statement);
    std::string value = quote(describe_computation(q.statement));
    if (q.about == SAME_VALUE) {
        found.add(WARN_REDUNDANT, location,
                  "this assignment changes nothing: " + quote(q.subject) + " already equals " +
                      value,
                  &finding);
        return;
    }
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, q.statement, uses, SSA_OP_USE)
        if (variable_behind(operand) && !is_named_by(q.statement, variable_behind(operand)))
            return;
    std::string simpler = simpler_form(m, graph, q, finding);
    if (!simpler.empty())
        found.add(WARN_SIMPLER, location, value + " can be simplified to " + quote(simpler),
                  &finding);
}

} // namespace

void find_advice(const options &settings, const macro_lines &macros, equal_parameters &parameters,
                 warning_list &found)
{
    std::vector<std::pair<tree, tree>> equals = parameters.of(cfun->decl);
    for (const auto &pair : equals)
        found.add(WARN_SIMPLER, DECL_SOURCE_LOCATION(pair.second),
                  "the parameters " + quote(pair.first) + " and " + quote(pair.second) +
                      " are always equal, because every call passes equal values");
    model m(cfun, settings.level);
    advice_lowering graph(m, macros, equals);
    graph.run();
    era_findings findings = analyze_early(m, settings);
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        question q =
            finding.kind == ERA_FOUND_UNREACHABLE ? question{} : graph.question_of(finding.source);
        if (q.about == EQUAL_ARGUMENTS)
            parameters.note(as_a<gcall *>(q.statement), q.pair);
        else if (q.about)
            report_advice(m, graph, finding, found);
    }
    find_dead_branches(m, findings, found);
    era_release_findings(&findings);
}

} // namespace era
