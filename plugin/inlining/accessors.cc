#include "plugin/inlining/accessors.h"

#include "plugin/compat/summaries.h"

#include <ipa-inline.h>
#include <tree-cfgcleanup.h>
#include <tree-into-ssa.h>

namespace era
{
namespace
{

const int MAX_SIZE = 40;

bool is_small(cgraph_node *callee, cgraph_node *caller)
{
    ipa_fn_summary *summary = ipa_fn_summaries->get(callee);
    return callee != caller && summary && summary->inlinable && !DECL_UNINLINABLE(callee->decl) &&
           !DECL_DISREGARD_INLINE_LIMITS(callee->decl) && callee->has_gimple_body_p() &&
           gimple_in_ssa_p(DECL_STRUCT_FUNCTION(callee->decl)) &&
           ipa_size_summaries->get(callee)->self_size <= MAX_SIZE;
}

} // namespace

/* GCC's early inliner does the work, and still refuses what may not be inlined. */
bool inline_small_callees(function *fun)
{
    if (!optimize || flag_no_inline || !ipa_fn_summaries)
        return false;
    cgraph_node *node = cgraph_node::get(fun->decl);
    cgraph_edge::rebuild_edges();
    std::vector<tree> urged;
    for (cgraph_edge *call = node->callees; call; call = call->next_callee)
        if (is_small(call->callee->ultimate_alias_target(), node)) {
            urged.push_back(call->callee->ultimate_alias_target()->decl);
            DECL_DISREGARD_INLINE_LIMITS(urged.back()) = true;
        }
    if (urged.empty())
        return false;
    free_dominance_info(CDI_DOMINATORS);
    compute_fn_summary(node, true);
    early_inliner(fun);
    for (tree callee : urged)
        DECL_DISREGARD_INLINE_LIMITS(callee) = false;
    cleanup_tree_cfg(TODO_update_ssa);
    update_ssa(TODO_update_ssa);
    return true;
}

} // namespace era
