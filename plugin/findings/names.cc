#include "plugin/findings/names.h"

#include "plugin/words/describe.h"
#include "plugin/words/reasons.h"

namespace era
{
namespace
{

int append_name(void *closure, era_text *text, era_operator op, uint32_t symbol)
{
    const auto *m = static_cast<const model *>(closure);
    std::string name;
    int quality = ERA_DERIVED_NAME;
    if (op == ERA_CONSTANT) {
        name = describe(m->constant_tree(symbol, NULL_TREE));
    } else if (op == ERA_READ) {
        tree access = m->memory.origin_tree(symbol);
        name = TREE_CODE(access) == SSA_NAME ? describe_computation(SSA_NAME_DEF_STMT(access))
                                             : describe(access);
    } else if (op == ERA_VARIABLE && symbol < m->values.size() && m->values[symbol]) {
        name = describe(m->values[symbol]);
        quality = has_source_name(m->values[symbol]) ? ERA_USER_NAME
                  : is_source_language(name)         ? ERA_DERIVED_NAME
                                                     : ERA_GHOST_NAME;
    } else if (op == ERA_VARIABLE && symbol >= m->values.size()) {
        era_variable original = m->flow.variables.at[symbol].start_of;
        name = original ? "initial(" + describe(m->values[original]) + ")" : "trips";
        quality = ERA_GHOST_NAME;
    } else if (op != ERA_VARIABLE) {
        symbol_info info = m->symbols[symbol];
        name = info.code == ADDR_EXPR   ? "&" + describe(info.entity)
               : info.code != CALL_EXPR ? get_tree_code_name(info.code)
               : info.entity            ? describe(info.entity)
                                        : "call";
    }
    era_append(text, name.c_str());
    return name.empty() ? 0 : quality;
}

int append_marked_name(void *closure, era_text *text, era_operator op, uint32_t symbol)
{
    const auto *m = static_cast<const model *>(closure);
    int quality = append_name(closure, text, op, symbol);
    if (op == ERA_VARIABLE && symbol >= m->values.size())
        symbol = m->flow.variables.at[symbol].start_of;
    tree value = op == ERA_READ       ? m->memory.origin_tree(symbol)
                 : op == ERA_VARIABLE ? m->values[symbol]
                                      : NULL_TREE;
    tree type = value ? TREE_TYPE(value) : NULL_TREE;
    bool counts_bytes = op == ERA_OBJECT ||
                        (type && POINTER_TYPE_P(type) && int_size_in_bytes(TREE_TYPE(type)) != 1);
    if (quality && counts_bytes)
        era_append(text, std::string(1, POINTER_MARK).c_str());
    return quality;
}

} // namespace

era_names names_of(model &m)
{
    return {append_name, &m};
}

era_names marked_names_of(model &m)
{
    return {append_marked_name, &m};
}

} // namespace era
