#include "plugin/speculation.h"

namespace era
{
namespace
{

/* An operation and where it stood. The block may be freed, so it is only compared. */
struct guarded_operation {
    unsigned version;
    basic_block block;
};

/* GCC takes one function at a time through the watched passes and ours. */
struct {
    std::vector<guarded_operation> operations; /* as they were before the last pass */
    unsigned watched, affected;                /* functions, by DECL_UID */
} watch;

/* Only a test that follows another, with no access in between, can be merged with it. */
void note_guarded_operation(basic_block block)
{
    if (!single_pred_p(block) || single_succ_p(single_pred(block)) || single_succ_p(block))
        return;
    tree result = NULL_TREE;
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
        if (gimple_vuse(gsi_stmt(at)))
            return;
        auto *assignment = dyn_cast<gassign *>(gsi_stmt(at));
        if (assignment && can_be_undefined(assignment))
            result = gimple_assign_lhs(assignment);
    }
    if (result)
        watch.operations.push_back({SSA_NAME_VERSION(result), block});
}

bool has_moved(guarded_operation operation)
{
    tree name = operation.version < num_ssa_names ? ssa_name(operation.version) : NULL_TREE;
    return name && gimple_bb(SSA_NAME_DEF_STMT(name)) != operation.block;
}

void before_pass(void *next, void * /*data*/)
{
    if (!cfun || !gimple_in_ssa_p(cfun))
        return;
    for (guarded_operation operation : watch.operations)
        if (watch.watched == DECL_UID(cfun->decl) && has_moved(operation))
            watch.affected = watch.watched;
    watch.operations.clear();

    const char *name = static_cast<opt_pass *>(next)->name;
    if (!name || (strcmp(name, "ifcombine") != 0 && strcmp(name, "reassoc") != 0))
        return;
    watch.watched = DECL_UID(cfun->decl);
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, cfun)
        note_guarded_operation(block);
}

} // namespace

bool can_be_undefined(const gassign *assignment)
{
    tree type = TREE_TYPE(gimple_assign_lhs(assignment));
    switch (gimple_assign_rhs_code(assignment)) {
    case PLUS_EXPR:
    case MINUS_EXPR:
    case MULT_EXPR:
    case NEGATE_EXPR:
    case ABS_EXPR:
        return INTEGRAL_TYPE_P(type) && TYPE_OVERFLOW_UNDEFINED(type);
    case POINTER_PLUS_EXPR:
    case POINTER_DIFF_EXPR:
        return !flag_wrapv_pointer && !sanitize_flags_p(SANITIZE_POINTER_OVERFLOW);
    case EXACT_DIV_EXPR:
        return INTEGRAL_TYPE_P(type);
    case TRUNC_DIV_EXPR:
    case FLOOR_DIV_EXPR:
    case TRUNC_MOD_EXPR:
    case FLOOR_MOD_EXPR:
        return INTEGRAL_TYPE_P(type) && !CONSTANT_CLASS_P(gimple_assign_rhs2(assignment)) &&
               !sanitize_flags_p(SANITIZE_DIVIDE);
    default:
        return false;
    }
}

void watch_for_lost_guards(const char *plugin_name)
{
    register_callback(plugin_name, PLUGIN_PASS_EXECUTION, before_pass, nullptr);
}

bool has_lost_a_guard(function *fun)
{
    return watch.affected == DECL_UID(fun->decl);
}

} // namespace era
