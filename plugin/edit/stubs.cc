#include "plugin/edit/stubs.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

/* Each call must be in a body that goes through the passes before GCC gives up the stub. */
bool has_only_ordinary_callers(cgraph_node *node)
{
    for (cgraph_edge *call = node->callers; call; call = call->next_caller) {
        cgraph_node *caller = call->caller->inlined_to ? call->caller->inlined_to : call->caller;
        if (caller->thunk || (caller->split_part && TREE_THIS_VOLATILE(caller->decl)) ||
            caller->no_reorder || opt_for_fn(caller->decl, flag_tree_parallelize_loops) > 1)
            return false;
    }
    return node->only_called_directly_p() && node->ref_list.referring.is_empty() &&
           !node->used_from_other_partition && !node->in_other_partition;
}

} // namespace

void put_off_stubs()
{
    cgraph_node *node = nullptr;
    FOR_EACH_DEFINED_FUNCTION(node)
    if (node->split_part && TREE_THIS_VOLATILE(node->decl) && !TREE_PUBLIC(node->decl) &&
        !DECL_EXTERNAL(node->decl) && !node->alias && !node->inlined_to && !node->clones &&
        !node->no_reorder && !node->tp_first_run && !node->same_comdat_group &&
        has_only_ordinary_callers(node))
        put_off_compiling(node, true);
}

void demand_called_stubs(function *fun)
{
    for_each_statement(fun, [](gimple *statement) {
        tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
        if (cgraph_node *node = callee ? cgraph_node::get(callee) : nullptr)
            put_off_compiling(node, false);
    });
}

} // namespace era
