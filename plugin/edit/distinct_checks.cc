#include "plugin/edit/distinct_checks.h"

#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

void hide_loaded_pointers(function *fun)
{
    hash_map<tree, tree> hidden;
    for_each_statement(fun, [&](gimple *check) {
        if (!gimple_call_internal_p(check, IFN_ASAN_CHECK))
            return;
        tree pointer = gimple_call_arg(check, 1);
        gassign *load = assignment_to(pointer);
        if (!load || !gimple_vuse(load) || SSA_NAME_OCCURS_IN_ABNORMAL_PHI(pointer))
            return;
        if (stmt_ends_bb_p(load))
            return hide_operand(check, gimple_call_arg_ptr(check, 1));
        if (!hidden.get(pointer)) {
            gasm *barrier = build_mark(MARK_BARRIER, pointer);
            gimple_stmt_iterator at = gsi_for_stmt(load);
            gsi_insert_after(&at, barrier, GSI_SAME_STMT);
            hidden.put(pointer, result_of_mark(barrier));
        }
        gimple_call_set_arg(check, 1, *hidden.get(pointer));
        update_stmt(check);
    });
}

} // namespace

void keep_checks_apart(function *fun)
{
    if (!flag_sanitize)
        return;
    hide_loaded_pointers(fun);
    hash_set<tree> checked_for_null;
    std::vector<gimple *> checks;
    for_each_statement(fun, [&](gimple *statement) {
        if (!gimple_call_internal_p(statement, IFN_UBSAN_NULL))
            return;
        if (integer_zerop(gimple_call_arg(statement, 2)))
            checked_for_null.add(gimple_call_arg(statement, 0));
        else
            checks.push_back(statement);
    });
    for (gimple *check : checks)
        if (checked_for_null.contains(gimple_call_arg(check, 0)))
            hide_operand(check, gimple_call_arg_ptr(check, 0));
}

} // namespace era
