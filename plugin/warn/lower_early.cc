#include "plugin/warn/lower_early.h"

#include "plugin/findings/names.h"
#include "plugin/warn/claims.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

/* The pointer behind a memory operand, less the offset that p[i] adds to it; or null. */
tree dereferenced_pointer(tree operand)
{
    while (operand && handled_component_p(operand))
        operand = TREE_OPERAND(operand, 0);
    if (!operand || TREE_CODE(operand) != MEM_REF ||
        TREE_CODE(TREE_OPERAND(operand, 0)) != SSA_NAME)
        return NULL_TREE;
    tree pointer = TREE_OPERAND(operand, 0);
    auto *sum = dyn_cast<gassign *>(SSA_NAME_DEF_STMT(pointer));
    if (sum && !has_source_name(pointer) && gimple_assign_rhs_code(sum) == POINTER_PLUS_EXPR)
        pointer = gimple_assign_rhs1(sum);
    return pointer;
}

} // namespace

void early_lowering::lower_statement(gimple *statement)
{
    if (!begins_claim(statement)) {
        lowering::lower_statement(statement);
        return;
    }
    /* It writes no memory, and may yield another result each time. */
    tree result = gimple_call_lhs(statement);
    if (result && TREE_CODE(result) == SSA_NAME)
        emit({ERA_HAVOC, 0, 0, 0, 0, variable_of(result), {0, 0}, 0, 0, 0});
}

uint32_t early_lowering::ask(question q)
{
    uint32_t source = m.add_site(q.statement);
    questions.resize(source + 1);
    questions[source] = q;
    return source;
}

question early_lowering::question_of(uint32_t source) const
{
    return source < questions.size() ? questions[source] : question{};
}

void early_lowering::emit_hazard(relation r, question q, uint8_t flags)
{
    emit_relation(ERA_HAZARD, r, flags, ask(q));
}

void early_lowering::emit_copy(era_variable target, era_operand value)
{
    emit({ERA_COPY, 0, 0, type_of(target), 0, target, {value, 0}, 0, 0, 0});
}

void early_lowering::for_each_dereference(gimple *statement, const std::function<void(tree)> &visit)
{
    auto *call = dyn_cast<gcall *>(statement);
    if ((!call && !gimple_assign_single_p(statement)) || gimple_clobber_p(statement) ||
        gimple_has_volatile_ops(statement))
        return;
    for (unsigned i = 0; i < gimple_num_ops(statement); i++) {
        tree operand = gimple_op(statement, i);
        tree pointer =
            call && operand == gimple_call_fn(call) ? operand : dereferenced_pointer(operand);
        if (pointer && TREE_CODE(pointer) == SSA_NAME && is_supported_type(TREE_TYPE(pointer)))
            visit(pointer);
    }
}

bool early_lowering::null_is_fatal()
{
    return flag_delete_null_pointer_checks && !flag_non_call_exceptions;
}

void early_lowering::run()
{
    lowering::run();
    for (uint32_t i = 0; i < m.flow.phis.count; i++)
        m.flow.phis.at[i].source = 0;
    for (uint32_t i = 0; i < m.flow.statements.count; i++)
        if (!question_of(m.flow.statements.at[i].source).about)
            m.flow.statements.at[i].source = 0;
}

era_findings analyze_early(model &m, const options &settings, bool explains_open)
{
    era_names names = names_of(m);
    era_settings wanted = {};
    wanted.threshold = settings.threshold;
    wanted.budget = settings.budget;
    wanted.names = &names;
    wanted.report_open = explains_open;
    return era_analyze(&m.context, &m.flow, &wanted);
}

void add_unreachable_blocks(const model &m, const era_findings &findings,
                            hash_set<basic_block> &blocks)
{
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_UNREACHABLE)
            blocks.add(m.blocks[findings.at[i].source]);
}

} // namespace era
