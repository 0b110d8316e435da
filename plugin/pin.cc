/* No sanitizer's report is lost: every check that ran before an edit still runs after it.
 *
 * .UBSAN_CHECK_ADD and its likes are const calls: GCC deletes one whose result is unused, and sinks
 * one to where it is used. The same goes for a const or pure function that holds one, and for the
 * operations that trap under -ftrapv. An edit can take a use away in too many ways to trace, and
 * may rest on the check having run. So a function that is edited at all has each of them pinned.
 */
#include "plugin/checks.h"
#include "plugin/harmless.h"
#include "plugin/marks.h"
#include "plugin/rewrite.h"
#include "plugin/statements.h"

#include <langhooks.h>
#include <tree-into-ssa.h>

namespace era
{
namespace
{

const unsigned MAX_STEPS_TO_RETURN = 8;

/* Pure functions of these languages have their checks like any other. */
bool is_fortran_or_ada(function *fun)
{
    const_tree unit = get_ultimate_context(fun->decl);
    const char *language = unit ? TRANSLATION_UNIT_LANGUAGE(unit) : nullptr;
    language = language ? language : lang_hooks.name;
    return !strncmp(language, "GNU Fortran", 11) || !strncmp(language, "GNU Ada", 7);
}

/* The library's own functions are checked only by ASan and TSan, and only if they read memory. */
bool may_hold_check(function *fun, const gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    if (gimple_call_internal_p(call))
        return gimple_call_internal_p(call, IFN_UBSAN_CHECK_ADD) ||
               gimple_call_internal_p(call, IFN_UBSAN_CHECK_SUB) ||
               gimple_call_internal_p(call, IFN_UBSAN_CHECK_MUL);
    if (callee && fndecl_built_in_p(callee))
        return gimple_vuse(call) && accesses_are_checked();
    return flag_sanitize || flag_trapv || (callee && opt_for_fn(callee, flag_trapv)) ||
           is_fortran_or_ada(fun);
}

/* A pin would keep such a call from being a tail call. */
bool is_last_before_return(gcall *call)
{
    gimple_stmt_iterator at = gsi_for_stmt(call);
    gsi_next_nondebug(&at);
    basic_block block = gimple_bb(call);
    for (unsigned steps = 0; steps < MAX_STEPS_TO_RETURN; steps++) {
        if (gsi_end_p(at) && single_succ_p(block)) {
            block = single_succ(block);
            at = gsi_start_nondebug_after_labels_bb(block);
        } else if (!gsi_end_p(at) &&
                   (gimple_assign_cast_p(gsi_stmt(at)) || gimple_clobber_p(gsi_stmt(at)) ||
                    gimple_code(gsi_stmt(at)) == GIMPLE_PREDICT)) {
            gsi_next_nondebug(&at);
        } else {
            return !gsi_end_p(at) && is_a<greturn *>(gsi_stmt(at));
        }
    }
    return false;
}

bool is_deletable_check(function *fun, gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    if (!result || (TREE_CODE(result) == SSA_NAME && has_zero_uses(result)) ||
        gimple_has_side_effects(statement))
        return false;
    if (auto *call = dyn_cast<gcall *>(statement))
        return may_hold_check(fun, call) && !gimple_call_must_tail_p(call) &&
               (gimple_call_internal_p(call) || !is_last_before_return(call));
    return TREE_CODE(result) == SSA_NAME && ANY_INTEGRAL_TYPE_P(TREE_TYPE(result)) &&
           TYPE_OVERFLOW_TRAPS(TREE_TYPE(result)) && !gimple_vuse(statement) &&
           gimple_could_trap_p(statement) && !stmt_ends_bb_p(statement);
}

/* A result in memory is pinned through the state of memory that the call leaves. */
gimple *pin_of(gimple *check)
{
    tree result = gimple_get_lhs(check);
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, TREE_CODE(result) == SSA_NAME ? result : gimple_vdef(check))
        if (is_mark(USE_STMT(use), MARK_PIN))
            return USE_STMT(use);
    return nullptr;
}

void pin(gimple *check)
{
    tree result = gimple_get_lhs(check);
    gasm *use = build_mark(MARK_PIN, result);
    gimple_set_location(use, gimple_location(check));
    if (TREE_CODE(result) != SSA_NAME)
        gimple_set_vuse(use, gimple_vdef(check));
    gimple_stmt_iterator at = gsi_for_stmt(check);
    if (!stmt_ends_bb_p(check))
        gsi_insert_after(&at, use, GSI_SAME_STMT);
    else if (edge onward = find_fallthru_edge(gimple_bb(check)->succs))
        gsi_insert_on_edge_immediate(onward, use);
}

/* With constant operands GCC would fold these to code that has no check. */
bool must_stay_variable(gimple *statement)
{
    if (is_gimple_assign(statement))
        return is_deletable_check(cfun, statement);
    return accesses_are_checked() && gimple_call_builtin_p(statement, BUILT_IN_NORMAL) &&
           gimple_vuse(statement) && !classify_check(statement) &&
           !strstr(IDENTIFIER_POINTER(DECL_NAME(gimple_call_fndecl(statement))), "printf");
}

void hide_operands(gimple *statement)
{
    use_operand_p use = nullptr;
    ssa_op_iter uses;
    FOR_EACH_SSA_USE_OPERAND(use, statement, uses, SSA_OP_USE)
    {
        tree operand = USE_FROM_PTR(use);
        if (!(INTEGRAL_TYPE_P(TREE_TYPE(operand)) || POINTER_TYPE_P(TREE_TYPE(operand))) ||
            SSA_NAME_OCCURS_IN_ABNORMAL_PHI(operand) ||
            is_mark(SSA_NAME_DEF_STMT(operand), MARK_BARRIER))
            continue;
        gasm *barrier = build_mark(MARK_BARRIER, operand);
        gimple_stmt_iterator at = gsi_for_stmt(statement);
        gsi_insert_before(&at, barrier, GSI_SAME_STMT);
        SET_USE(use, result_of_mark(barrier));
    }
    update_stmt(statement);
}

/* A caller's check may serve only an argument, or what that points to. So GCC must go on thinking
 * that the function has effects and reads memory. */
void pin_entry(function *fun)
{
    edge entry = single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(fun));
    gimple *start = gsi_stmt(gsi_start_nondebug_after_labels_bb(entry->dest));
    if (start && is_mark(start, MARK_ENTRY))
        return;
    gimple_seq marks = nullptr;
    gimple_seq_add_stmt(&marks, build_mark(MARK_ENTRY));
    auto pin_input = [&](tree parameter) {
        if (tree value = parameter ? ssa_default_def(fun, parameter) : NULL_TREE)
            gimple_seq_add_stmt(&marks, build_mark(MARK_PIN, value));
    };
    for (tree parameter = DECL_ARGUMENTS(fun->decl); parameter; parameter = DECL_CHAIN(parameter))
        pin_input(parameter);
    pin_input(fun->static_chain_decl);
    gsi_insert_seq_on_edge_immediate(entry, marks);
    mark_virtual_operands_for_renaming(fun);
    update_ssa(TODO_update_ssa_only_virtuals);
}

} // namespace

/* ASan reports each use of a value that is out of scope, so none may come or go. And the operands
 * of a trapping sum cannot be hidden from GCC where it must find them constant. */
bool can_keep_checks(function *fun)
{
    bool has_poison = false;
    if (accesses_are_checked())
        for_each_statement(fun, [&](gimple *statement) {
            has_poison |= gimple_call_internal_p(statement, IFN_ASAN_POISON);
        });
    return !has_poison && !(opt_for_fn(fun->decl, flag_trapv) && needs_constants(fun));
}

void unpin_check(gimple *check)
{
    if (gimple *use = pin_of(check)) {
        gimple_stmt_iterator at = gsi_for_stmt(use);
        gsi_remove(&at, true);
    }
}

void pin_checks(function *fun)
{
    std::vector<gimple *> checks;
    for_each_statement(fun, [&](gimple *statement) {
        if (is_deletable_check(fun, statement) && !pin_of(statement))
            checks.push_back(statement);
        if (must_stay_variable(statement))
            hide_operands(statement);
    });
    for (gimple *check : checks)
        pin(check);
    if (flag_sanitize || flag_trapv)
        pin_entry(fun);
}

} // namespace era
