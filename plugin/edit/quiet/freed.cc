#include "plugin/edit/quiet/freed.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

const size_t MAX_DERIVED = 64;

tree pointer_freed_by(gimple *statement)
{
    tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
    unsigned position = callee ? position_of_freed_argument(callee) : UINT_MAX;
    tree pointer = callee && position < gimple_call_num_args(statement)
                       ? gimple_call_arg(statement, position)
                       : NULL_TREE;
    return pointer && TREE_CODE(pointer) == SSA_NAME ? pointer : NULL_TREE;
}

bool comes_after(gimple *use, gimple *call)
{
    if (gimple_bb(use) != gimple_bb(call))
        return dominated_by_p(CDI_DOMINATORS, gimple_bb(use), gimple_bb(call));
    return precedes_in_block(call, use);
}

/* The statements that read the pointer, or one that is computed from it. */
std::vector<gimple *> uses_of(tree pointer)
{
    std::vector<gimple *> found;
    std::vector<tree> derived(1, pointer);
    for (size_t next = 0; next < derived.size() && next < MAX_DERIVED; next++) {
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, derived[next]) {
            gimple *user = USE_STMT(use);
            if (is_gimple_debug(user))
                continue;
            if (!is_a<gphi *>(user))
                found.push_back(user);
            tree result = is_computation_or_phi(user) ? gimple_get_lhs(user) : NULL_TREE;
            if (is_a<gphi *>(user))
                result = gimple_phi_result(user);
            if (result && POINTER_TYPE_P(TREE_TYPE(result)) && !contains(derived, result))
                derived.push_back(result);
        }
    }
    return found;
}

} // namespace

void spare_freed_pointers(function *fun)
{
    if (!warns_of_freed_pointers())
        return;
    hash_set<gimple *> warned;
    std::vector<gimple *> uses;
    for_each_statement(fun, [&](gimple *call) {
        if (tree pointer = pointer_freed_by(call))
            for (gimple *use : uses_of(pointer)) {
                uses.push_back(use);
                if (use != call && comes_after(use, call))
                    warned.add(use);
            }
    });
    for (gimple *use : uses)
        if (!warned.contains(use))
            silence_use_after_free(use);
}

} // namespace era
