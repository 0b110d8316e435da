#include "plugin/lower/premises/summaries.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

/* By DECL_UID. A clone has its own, and gets a summary of its own body. */
std::map<unsigned, result_summary> results;

era_type type_of_port(tree value)
{
    if (!value || !can_be_port(value))
        return 0;
    tree type = TREE_TYPE(value);
    return era_integer_type(TYPE_PRECISION(type), !POINTER_TYPE_P(type) && !TYPE_UNSIGNED(type));
}

/* An inline function's copy in another unit may have been compiled without its checks. */
bool is_final(cgraph_node *node)
{
    tree function = node->decl;
    return !DECL_FUNCTION_VERSIONED(function) && !DECL_WEAK(function) &&
           !is_known_to_gcc(function) && node->get_availability() >= AVAIL_AVAILABLE &&
           decl_binds_to_current_def_p(function) &&
           !lookup_attribute("noipa", DECL_ATTRIBUTES(function)) &&
           !lookup_attribute("naked", DECL_ATTRIBUTES(function));
}

struct contents {
    bool has_checks, defies_summary;
    bool may_stop; /* some runs may not return, and the summary may rest on that */
};

contents contents_of(function *fun)
{
    contents found = {};
    for_each_statement(fun, [&](gimple *statement) {
        auto *call = dyn_cast<gcall *>(statement);
        found.has_checks = found.has_checks || is_guardable_check(statement);
        found.may_stop |= found.has_checks || (call && gimple_has_side_effects(call)) ||
                          stmt_could_throw_p(fun, statement);
        /* What follows from an overflow check is lost if GCC drops the check as unused. */
        found.defies_summary |=
            call && (gimple_call_builtin_p(call, BUILT_IN_RETURN) ||
                     (classify_check(call) == CHECK_ARITHMETIC && check_is_fatal(call)));
    });
    return found;
}

/* GCC drops an unused call that has no effects, or sinks it, and any check inside it goes along. */
bool is_sure_to_run(const gcall *call)
{
    return gimple_has_side_effects(call) &&
           !gimple_call_from_new_or_delete(const_cast<gcall *>(call));
}

} // namespace

bool is_known_to_gcc(tree function)
{
    const char *name = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(function));
    name += *name == '*';
    return fndecl_built_in_p(function) || DECL_IS_OPERATOR_NEW_P(function) ||
           DECL_IS_OPERATOR_DELETE_P(function) || !strncmp(name, "__", 2) ||
           maybe_get_identifier((std::string("__builtin_") + name).c_str()) ||
           !strncmp(name, "mem", 3);
}

bool can_be_port(tree value)
{
    return is_supported_type(TREE_TYPE(value)) && !SCALAR_FLOAT_TYPE_P(TREE_TYPE(value));
}

bool is_same_kind(tree a, tree b)
{
    return type_of_port(a) && type_of_port(a) == type_of_port(b);
}

bool result_is_wanted(function *fun)
{
    cgraph_node *node = cgraph_node::get(fun->decl);
    bool is_used = false;
    for (cgraph_edge *call = node->callers; call; call = call->next_caller)
        is_used |= call->caller != node && !TREE_ASM_WRITTEN(call->caller->decl);
    if (!is_used || !is_final(node) || flag_trapv || flag_live_patching)
        return false;
    contents found = contents_of(fun);
    return !found.defies_summary && (found.has_checks || can_be_port(DECL_RESULT(fun->decl)));
}

std::vector<std::pair<tree, unsigned>> result_ports(function *fun)
{
    std::vector<std::pair<tree, unsigned>> ports;
    unsigned position = 0;
    for (tree parameter = DECL_ARGUMENTS(fun->decl); parameter && ports.size() + 1 < ERA_MAX_PORTS;
         parameter = DECL_CHAIN(parameter), position++) {
        tree value = is_gimple_reg(parameter) ? ssa_default_def(fun, parameter) : NULL_TREE;
        if (value && can_be_port(value) && !has_zero_uses(value))
            ports.emplace_back(value, position);
    }
    return ports;
}

void record_result(function *fun, const era_findings &findings)
{
    const era_summary *only = nullptr;
    unsigned count = 0;
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_SUMMARY) {
            only = findings.at[i].summary;
            count++;
        }
    if (count != 1 || findings.thoroughness == ERA_STOPPED || !era_summary_says_something(only))
        return;
    tree result = DECL_RESULT(fun->decl);
    result_summary &known = results[DECL_UID(fun->decl)];
    known = {*only,
             {},
             {DECL_BY_REFERENCE(result) ? era_type{0} : type_of_port(result)},
             static_cast<unsigned>(list_length(DECL_ARGUMENTS(fun->decl))),
             contents_of(fun).may_stop};
    for (const auto &port : result_ports(fun)) {
        known.parameters.push_back(port.second);
        known.types.push_back(type_of_port(port.first));
    }
}

const result_summary *known_result(const gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    auto entry = callee ? results.find(DECL_UID(callee)) : results.end();
    if (entry == results.end())
        return nullptr;
    /* An old-style call need not pass what the callee expects. */
    const result_summary &known = entry->second;
    tree result = gimple_call_lhs(call);
    bool matches = !gimple_call_must_tail_p(call) && (!known.may_stop || is_sure_to_run(call)) &&
                   gimple_call_num_args(call) >= known.arity &&
                   (!result || !known.types[0] || type_of_port(result) == known.types[0]) &&
                   types_compatible_p(gimple_call_fntype(call), TREE_TYPE(callee));
    for (size_t i = 0; matches && i < known.parameters.size(); i++)
        matches = type_of_port(gimple_call_arg(call, known.parameters[i])) == known.types[i + 1] &&
                  is_gimple_val(gimple_call_arg(call, known.parameters[i]));
    return matches ? &known : nullptr;
}

std::vector<tree> ports_at(const gcall *call, const result_summary &known)
{
    tree result = gimple_call_lhs(call);
    std::vector<tree> values(
        1, result && TREE_CODE(result) == SSA_NAME && known.types[0] ? result : NULL_TREE);
    for (unsigned position : known.parameters)
        values.push_back(gimple_call_arg(call, position));
    return values;
}

tree parameter_value(function *fun, unsigned position)
{
    tree parameter = chain_index(static_cast<int>(position), DECL_ARGUMENTS(fun->decl));
    return parameter && is_gimple_reg(parameter) ? ssa_default_def(fun, parameter) : NULL_TREE;
}

} // namespace era
