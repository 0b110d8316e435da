/* No sanitizer's report is lost: every check that ran before an edit still runs after it.
 *
 * .UBSAN_CHECK_ADD and its likes are const calls: GCC deletes one whose result is unused, and sinks
 * one to where it is used. The same goes for a const or pure function that holds one, and for the
 * operations that trap under -ftrapv. An edit can take a use away in too many ways to trace, and
 * may rest on the check having run. So a function that is edited at all has each of them pinned.
 */
#include "plugin/checks.h"
#include "plugin/marks.h"
#include "plugin/rewrite.h"
#include "plugin/statements.h"

#include <langhooks.h>

namespace era
{
namespace
{

const unsigned MAX_STEPS_TO_RETURN = 4;

/* Fortran's PURE functions have their checks like any other. */
bool is_fortran(function *fun)
{
    const_tree unit = get_ultimate_context(fun->decl);
    const char *language = unit ? TRANSLATION_UNIT_LANGUAGE(unit) : nullptr;
    return lang_GNU_Fortran() || (language && !strncmp(language, "GNU Fortran", 11));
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
           is_fortran(fun);
}

/* A pin would keep such a call from being a tail call. */
bool is_only_returned(tree result)
{
    use_operand_p use = nullptr;
    gimple *user = nullptr;
    for (unsigned steps = 0; steps < MAX_STEPS_TO_RETURN && TREE_CODE(result) == SSA_NAME &&
                             single_imm_use(result, &use, &user);
         steps++) {
        if (!is_a<gphi *>(user) && !gimple_assign_cast_p(user))
            return is_a<greturn *>(user);
        result = is_a<gphi *>(user) ? gimple_phi_result(user) : gimple_assign_lhs(user);
    }
    return TREE_CODE(result) == RESULT_DECL;
}

bool is_deletable_check(function *fun, gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    if (!result || (TREE_CODE(result) == SSA_NAME && has_zero_uses(result)) ||
        gimple_has_side_effects(statement))
        return false;
    if (auto *call = dyn_cast<gcall *>(statement))
        return may_hold_check(fun, call) && !gimple_call_must_tail_p(call) &&
               (gimple_call_internal_p(call) || !is_only_returned(result));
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

} // namespace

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
    });
    for (gimple *check : checks)
        pin(check);
}

} // namespace era
