#include "plugin/warn/parameters.h"

#include "plugin/gimple/statements.h"
#include "plugin/warn/source.h"

namespace era
{
namespace
{

/* An inline function has other callers in other units. */
cgraph_node *node_if_private(tree function)
{
    cgraph_node *node = function ? cgraph_node::get(function) : nullptr;
    return node && node->definition && !node->alias && !TREE_PUBLIC(function) &&
                   !DECL_DECLARED_INLINE_P(function) && !DECL_PRESERVE_P(function) &&
                   !node->address_taken && !node->has_aliases_p()
               ? node
               : nullptr;
}

std::vector<tree> parameters_of(tree function)
{
    std::vector<tree> parameters;
    for (tree p = DECL_ARGUMENTS(function); p && parameters.size() < equal_parameters::LIMIT;
         p = DECL_CHAIN(p))
        parameters.push_back(p);
    return parameters;
}

bool is_surprising(const gcall *call, unsigned i, unsigned j)
{
    tree a = gimple_call_arg(call, i);
    tree b = gimple_call_arg(call, j);
    return variable_behind(a) && variable_behind(b) && a != b && !is_literal(a) && !is_literal(b);
}

} // namespace

std::vector<unsigned> equal_parameters::pairs_in(const gcall *call)
{
    std::vector<unsigned> found;
    if (!node_if_private(gimple_call_fndecl(call)))
        return found;
    std::vector<tree> parameters = parameters_of(gimple_call_fndecl(call));
    for (unsigned j = 0; j < parameters.size() && j < gimple_call_num_args(call); j++)
        for (unsigned i = 0; i < j; i++) {
            tree type = TREE_TYPE(parameters[i]);
            if (INTEGRAL_TYPE_P(type) && is_supported_type(type) &&
                types_compatible_p(type, TREE_TYPE(parameters[j])) &&
                types_compatible_p(type, TREE_TYPE(gimple_call_arg(call, i))) &&
                types_compatible_p(type, TREE_TYPE(gimple_call_arg(call, j))) &&
                is_gimple_val(gimple_call_arg(call, i)) && is_gimple_val(gimple_call_arg(call, j)))
                found.push_back(i * LIMIT + j);
        }
    return found;
}

void equal_parameters::note(const gcall *call, unsigned pair)
{
    bool existed = false;
    uint64_t &known = pairs.get_or_insert(call, &existed);
    known = (existed ? known : 0) | uint64_t{1} << pair;
}

std::vector<std::pair<tree, tree>> equal_parameters::of(tree function)
{
    cgraph_node *node = node_if_private(function);
    cgraph_edge *calls = node ? node->callers : nullptr;
    uint64_t common = UINT64_MAX;
    for (cgraph_edge *call = calls; call; call = call->next_caller) {
        uint64_t *known = call->call_stmt ? pairs.get(call->call_stmt) : nullptr;
        common &= known ? *known : 0;
    }
    std::vector<std::pair<tree, tree>> found;
    std::vector<tree> parameters = parameters_of(function);
    for (unsigned pair = 0; pair < LIMIT * LIMIT; pair++)
        for (cgraph_edge *call = calls; call && (common >> pair & 1); call = call->next_caller)
            if (is_surprising(call->call_stmt, pair / LIMIT, pair % LIMIT)) {
                found.emplace_back(parameters[pair / LIMIT], parameters[pair % LIMIT]);
                break;
            }
    return found;
}

} // namespace era
