#include "plugin/edit/keep_checks.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/immediates.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

#include <tree-into-ssa.h>

namespace era
{
namespace
{

const unsigned MAX_STEPS_TO_RETURN = 8;

/* GCC may yet turn any of these into a copy that it can delete. */
bool is_fortified_write(const gcall *call)
{
    if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL))
        return false;
    const char *name = IDENTIFIER_POINTER(DECL_NAME(gimple_call_fndecl(call)));
    return strstr(name, "_chk") && (!strstr(name, "printf") || formats_into_buffer(call));
}

/* Pure functions of Fortran and Ada have their checks like any other. LTO may inline their callers
 * into any language. */
bool has_checked_pure_functions(function *fun)
{
    bool found = is_fortran_or_ada(fun);
    for (unsigned i = 0; in_lto_p && i < vec_safe_length(all_translation_units); i++)
        found |= is_fortran_or_ada(TRANSLATION_UNIT_LANGUAGE((*all_translation_units)[i]));
    return found;
}

bool may_hold_check(function *fun, const gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    if (gimple_call_internal_p(call))
        return gimple_call_internal_p(call, IFN_UBSAN_CHECK_ADD) ||
               gimple_call_internal_p(call, IFN_UBSAN_CHECK_SUB) ||
               gimple_call_internal_p(call, IFN_UBSAN_CHECK_MUL);
    if (callee && fndecl_built_in_p(callee))
        return is_fortified_write(call);
    return has_deletable_checks() || has_checked_pure_functions(fun);
}

/* A use after it would keep such a call from being a tail call. */
bool is_last_before_return(gcall *call)
{
    tree result = gimple_call_lhs(call) ? get_base_address(gimple_call_lhs(call)) : NULL_TREE;
    tree pointer = result && TREE_CODE(result) == MEM_REF ? TREE_OPERAND(result, 0) : NULL_TREE;
    if (pointer &&
        (TREE_CODE(pointer) != SSA_NAME || SSA_NAME_VAR(pointer) != DECL_RESULT(cfun->decl)))
        return false;
    for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
        tree argument = gimple_call_arg(call, i);
        if (TREE_CODE(argument) == ADDR_EXPR &&
            auto_var_p(get_base_address(TREE_OPERAND(argument, 0))))
            return false;
    }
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

/* GCC warns of truncation by snprintf only if its result is unused. */
bool has_judged_result(gimple *statement)
{
    tree result = is_a<gcall *>(statement) ? gimple_call_lhs(statement) : NULL_TREE;
    return result && TREE_CODE(result) == SSA_NAME && !has_zero_uses(result) &&
           formats_into_buffer(statement) && !is_last_before_return(as_a<gcall *>(statement));
}

/* GCC may know that such a call has no effects, whatever its declaration says. */
bool calls_checked_body(gimple *statement)
{
    tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
    cgraph_node *node = callee && has_deletable_checks() ? cgraph_node::get(callee) : nullptr;
    return node && (node->definition || node->in_other_partition) &&
           !gimple_call_noreturn_p(statement);
}

bool is_deletable_check(function *fun, gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    if (!result || (TREE_CODE(result) == SSA_NAME && has_zero_uses(result)) ||
        (gimple_has_side_effects(statement) && !calls_checked_body(statement)))
        return false;
    if (auto *call = dyn_cast<gcall *>(statement))
        return may_hold_check(fun, call) && !gimple_call_must_tail_p(call) &&
               (gimple_call_internal_p(call) || !is_last_before_return(call));
    return TREE_CODE(result) == SSA_NAME && ANY_INTEGRAL_TYPE_P(TREE_TYPE(result)) &&
           TYPE_OVERFLOW_TRAPS(TREE_TYPE(result)) && !gimple_vuse(statement) &&
           gimple_could_trap_p(statement);
}

/* GCC also deletes a call that it knows only to write through its arguments, once nothing reads
 * that. Returns the pointer by which to keep it, or null. */
tree written_by_deletable_check(gimple *statement)
{
    auto *call = dyn_cast<gcall *>(statement);
    if (!call || !gimple_vdef(call) || !(is_fortified_write(call) || calls_checked_body(call)))
        return NULL_TREE;
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        if (POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))))
            return gimple_call_arg(call, i);
    return gimple_call_chain(call);
}

/* A result in memory is used through the state of memory that the call leaves. */
gimple *lasting_use_of(tree name)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name)
        if (is_mark(USE_STMT(use), MARK_USE))
            return USE_STMT(use);
    return nullptr;
}

gimple *next_statement(gimple *statement)
{
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    gsi_next_nondebug(&at);
    return gsi_stmt(at);
}

void add_lasting_use(gimple *check, tree result)
{
    bool is_in_memory = TREE_CODE(result) != SSA_NAME;
    /* GCC warns of truncation unless the very next statement ends the string. */
    gimple *next = is_in_memory ? next_statement(check) : nullptr;
    if (next && gimple_store_p(next) && is_gimple_assign(next) && !stmt_ends_bb_p(next) &&
        (gimple_call_builtin_p(check, BUILT_IN_STRNCPY_CHK) ||
         gimple_call_builtin_p(check, BUILT_IN_STPNCPY_CHK)))
        check = next;
    if (lasting_use_of(is_in_memory ? gimple_vdef(check) : result))
        return;
    gasm *use = build_mark(MARK_USE, result);
    gimple_set_location(use, gimple_location(check));
    if (is_in_memory)
        gimple_set_vuse(use, gimple_vdef(check));
    gimple_stmt_iterator at = gsi_for_stmt(check);
    if (!stmt_ends_bb_p(check))
        gsi_insert_after(&at, use, GSI_SAME_STMT);
    else if (edge onward = find_fallthru_edge(gimple_bb(check)->succs))
        gsi_insert_on_edge_immediate(onward, use);
}

void hide_pointer_arguments(gcall *call)
{
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        if (POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))))
            hide_operand(call, gimple_call_arg_ptr(call, i));
}

/* The sanitizer's library checks such a call. GCC, once it knows more, may delete it, or fold it to
 * code that has no check. */
bool is_intercepted(gimple *statement)
{
    auto *call = dyn_cast<gcall *>(statement);
    tree callee = call && gimple_vuse(call) ? gimple_call_fndecl(call) : NULL_TREE;
    if (!callee || gimple_call_noreturn_p(call))
        return false;
    if (!fndecl_built_in_p(callee, BUILT_IN_NORMAL))
        return DECL_IS_OPERATOR_NEW_P(callee) || DECL_IS_OPERATOR_DELETE_P(callee);
    return DECL_FUNCTION_CODE(callee) < BEGIN_SANITIZER_BUILTINS ||
           DECL_FUNCTION_CODE(callee) > END_SANITIZER_BUILTINS;
}

bool is_entry_marked(function *fun)
{
    bool is_marked = false;
    for_each_statement(fun,
                       [&](gimple *statement) { is_marked |= is_mark(statement, MARK_ENTRY); });
    return is_marked;
}

/* A caller's check may serve only an argument, or what that points to. So GCC must go on thinking
 * that the function has effects and reads memory. */
void mark_entry(function *fun)
{
    if (is_entry_marked(fun))
        return;
    edge entry = single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(fun));
    gimple_seq marks = nullptr;
    gimple_seq_add_stmt(&marks, build_mark(MARK_ENTRY));
    auto use_input = [&](tree parameter) {
        if (tree value = parameter ? ssa_default_def(fun, parameter) : NULL_TREE)
            gimple_seq_add_stmt(&marks, build_mark(MARK_USE, value));
    };
    for (tree parameter = DECL_ARGUMENTS(fun->decl); parameter; parameter = DECL_CHAIN(parameter))
        use_input(parameter);
    use_input(fun->static_chain_decl);
    gsi_insert_seq_on_edge_immediate(entry, marks);
    mark_virtual_operands_for_renaming(fun);
    update_ssa(TODO_update_ssa_only_virtuals);
}

/* A caller that is told the result drops its call of a pure function, and the checks go along. */
void hide_result(function *fun)
{
    if (!CALLERS_LEARN_RESULT_RANGES || !(DECL_PURE_P(fun->decl) || TREE_READONLY(fun->decl)))
        return;
    std::vector<greturn *> returns;
    bool may_end_in_jump = false;
    for_each_statement(fun, [&](gimple *statement) {
        auto *call = dyn_cast<gcall *>(statement);
        may_end_in_jump |= call && !gimple_call_internal_p(call) && gimple_call_lhs(call) &&
                           is_last_before_return(call);
        if (is_a<greturn *>(statement) && gimple_return_retval(as_a<greturn *>(statement)))
            returns.push_back(as_a<greturn *>(statement));
    });
    for (greturn *last : returns)
        if (!may_end_in_jump)
            hide_operand(last, gimple_return_retval_ptr(last));
}

} // namespace

bool has_deletable_checks()
{
    static int some_function_traps = -1;
    if (some_function_traps < 0) {
        some_function_traps = 0;
        cgraph_node *node = nullptr;
        FOR_EACH_FUNCTION(node)
        some_function_traps |= opt_for_fn(node->decl, flag_trapv) != 0;
    }
    return flag_sanitize || flag_trapv || some_function_traps;
}

/* A caller would drop the call, its handler for an exception or what follows it, with their checks.
 */
bool would_tell_callers_too_much(function *fun, const opt_pass *pass)
{
    auto is = [&](const char *name) { return pass->name && !strcmp(pass->name, name); };
    if (!is("local-pure-const") && !is("nothrow") && !is("modref"))
        return false;
    /* With its entry marked, a function's summary says less after that pass than before. */
    return has_deletable_checks() ? !is("modref") : has_checked_pure_functions(fun);
}

/* ASan reports each use of a value that is out of scope, so none may come or go. And the operands
 * of a trapping sum cannot be hidden from GCC where it must find them constant. */
bool can_keep_checks(function *fun)
{
    bool is_fragile = false;
    if (accesses_are_checked() || (flag_sanitize & SANITIZE_LEAK))
        for_each_statement(fun, [&](gimple *statement) {
            is_fragile |=
                gimple_call_internal_p(statement, IFN_ASAN_POISON) || is_intercepted(statement);
        });
    return !is_fragile && !(opt_for_fn(fun->decl, flag_trapv) && needs_constants(fun));
}

bool must_return_result(gcall *call)
{
    return gimple_call_must_tail_p(call) ||
           (has_deletable_checks() && !gimple_call_internal_p(call) && is_last_before_return(call));
}

void release_check(gimple *check)
{
    if (gimple *use =
            lasting_use_of(gimple_vdef(check) ? gimple_vdef(check) : gimple_get_lhs(check))) {
        gimple_stmt_iterator at = gsi_for_stmt(use);
        gsi_remove(&at, true);
    }
}

void keep_checks(function *fun)
{
    std::vector<std::pair<gimple *, tree>> checks;
    for_each_statement(fun, [&](gimple *statement) {
        bool is_deletable = is_deletable_check(fun, statement);
        if (is_deletable || has_judged_result(statement))
            checks.emplace_back(statement, gimple_get_lhs(statement));
        auto *call = dyn_cast<gcall *>(statement);
        tree written = written_by_deletable_check(statement);
        if (written && !is_last_before_return(call) && !gimple_call_must_tail_p(call))
            checks.emplace_back(statement, memory_at(written));
        else if (written)
            hide_pointer_arguments(call);
        /* A call that turned direct could be deleted or folded in all these ways. */
        if (call && !gimple_call_internal_p(call) && !gimple_call_fndecl(call) &&
            may_hold_check(fun, call))
            hide_operand(call, gimple_call_fn_ptr(call));
        /* With constant operands GCC would fold a trapping sum to one that has no check. */
        if (is_deletable && is_gimple_assign(statement))
            for (unsigned i = 1; i < gimple_num_ops(statement); i++)
                hide_operand(statement, gimple_op_ptr(statement, i));
    });
    for (const auto &check : checks)
        add_lasting_use(check.first, check.second);
    if (has_deletable_checks())
        mark_entry(fun);
    if (has_deletable_checks() || has_checked_pure_functions(fun))
        hide_result(fun);
}

} // namespace era
