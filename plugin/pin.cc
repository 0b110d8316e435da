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

namespace era
{
namespace
{

/* Under LTO, a caller need not know the flags of its callee. */
bool may_hold_check(function *fun, const gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    if (gimple_call_internal_p(call) || !callee || fndecl_built_in_p(callee))
        return false;
    return (flag_sanitize & SANITIZE_SI_OVERFLOW) || opt_for_fn(fun->decl, flag_trapv) ||
           opt_for_fn(callee, flag_trapv);
}

bool is_deletable_check(function *fun, gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    if (!result || TREE_CODE(result) != SSA_NAME || has_zero_uses(result) ||
        gimple_has_side_effects(statement) || stmt_ends_bb_p(statement))
        return false;
    if (auto *call = dyn_cast<gcall *>(statement))
        return gimple_call_internal_p(call, IFN_UBSAN_CHECK_ADD) ||
               gimple_call_internal_p(call, IFN_UBSAN_CHECK_SUB) ||
               gimple_call_internal_p(call, IFN_UBSAN_CHECK_MUL) || may_hold_check(fun, call);
    return ANY_INTEGRAL_TYPE_P(TREE_TYPE(result)) && TYPE_OVERFLOW_TRAPS(TREE_TYPE(result)) &&
           !gimple_vuse(statement) && gimple_could_trap_p(statement);
}

gimple *pin_of(gimple *check)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, gimple_get_lhs(check))
        if (is_mark(USE_STMT(use), MARK_PIN) && gimple_bb(USE_STMT(use)) == gimple_bb(check))
            return USE_STMT(use);
    return nullptr;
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
    for_each_statement(fun, [&](gimple *statement) {
        if (!is_deletable_check(fun, statement) || pin_of(statement))
            return;
        gasm *pin = build_mark(MARK_PIN, gimple_get_lhs(statement));
        gimple_set_location(pin, gimple_location(statement));
        gimple_stmt_iterator at = gsi_for_stmt(statement);
        gsi_insert_after(&at, pin, GSI_SAME_STMT);
    });
}

} // namespace era
