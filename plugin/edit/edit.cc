/* Applies rewrites to GIMPLE. Dead definitions and blocks are left to DCE and CFG clean-up, which
 * know how to keep debug information valid. The flow-sensitive ranges of names that gain no use
 * stay true, as no statement moves and no path is added. */
#include "plugin/edit/keep_checks.h"
#include "plugin/edit/rewrite.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

#include <tree-ssa-loop-niter.h>
#include <tree-ssa-propagate.h>

namespace era
{
namespace
{

void replace_operand(const rewrite &r)
{
    if (auto *phi = dyn_cast<gphi *>(r.place.statement)) {
        SET_PHI_ARG_DEF(phi, r.place.index, r.value);
    } else {
        gimple_set_op(r.place.statement, r.place.index, r.value);
        update_stmt(r.place.statement);
    }
}

/* The plain operation. With operands of its own type it stays signed: it cannot overflow. */
tree build_unchecked_operation(gimple_seq *sequence, gcall *call)
{
    location_t location = gimple_location(call);
    tree type = checked_type(call);
    tree operands[] = {gimple_call_arg(call, 0), gimple_call_arg(call, 1)};
    tree work_type = type;
    for (tree operand : operands)
        if (!useless_type_conversion_p(type, TREE_TYPE(operand)) || TYPE_OVERFLOW_TRAPS(type))
            work_type = build_nonstandard_integer_type(TYPE_PRECISION(type), 1);
    for (tree &operand : operands)
        operand = gimple_convert(sequence, location, work_type, operand);
    tree result = gimple_build(sequence, location, checked_operation(call), work_type, operands[0],
                               operands[1]);
    return gimple_convert(sequence, location, type, result);
}

class editor
{
  public:
    explicit editor(function *fun) : fun(fun) {}
    void edit_in_place(const rewrite &r);
    void propagate();
    void prune_switch(gswitch *choice, const std::vector<bool> &is_dead);

  private:
    void remove_check(gcall *call);
    void replace(tree name, tree value);
    void simplify(gimple *statement);

    function *fun;
    hash_map<tree, tree> replacements;
    std::vector<tree> changed; /* names whose users must be looked at */
    std::vector<gcall *> unfortified;
};

void editor::replace(tree name, tree value)
{
    if (!replacements.get(name)) {
        replacements.put(name, value);
        changed.push_back(name);
    }
}

void editor::remove_check(gcall *call)
{
    check_kind kind = classify_check(call);
    if (kind == CHECK_FORTIFIED) {
        release_check(call);
        /* GCC's folder makes a plain call of one whose object size is unknown. */
        gimple_call_set_arg(call, 3, build_all_ones_cst(TREE_TYPE(gimple_call_arg(call, 3))));
        update_stmt(call);
        unfortified.push_back(call);
    } else if (kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW) {
        release_check(call);
        gimple_seq sequence = nullptr;
        tree name = gimple_call_lhs(call);
        tree result = build_unchecked_operation(&sequence, call);
        gassign *assignment = kind == CHECK_ARITHMETIC
                                  ? gimple_build_assign(name, result)
                                  : gimple_build_assign(name, COMPLEX_EXPR, result,
                                                        build_zero_cst(TREE_TYPE(result)));
        gimple_stmt_iterator at = gsi_for_stmt(call);
        gsi_insert_seq_before(&at, sequence, GSI_SAME_STMT);
        gsi_replace(&at, assignment, true);
        if (kind == CHECK_ARITHMETIC && may_propagate_copy(name, result))
            replace(name, result);
        else
            changed.push_back(name);
    } else {
        remove_statement(call);
    }
}

void editor::edit_in_place(const rewrite &r)
{
    if (r.finding->kind == ERA_FOUND_BRANCH) {
        auto *test = as_a<gcond *>(r.place.statement);
        (r.finding->outcome ? gimple_cond_make_true : gimple_cond_make_false)(test);
        update_stmt(test);
    } else if (r.finding->kind == ERA_FOUND_CHECK) {
        remove_check(as_a<gcall *>(r.place.statement));
    } else if (r.finding->kind == ERA_FOUND_STORE) {
        remove_statement(r.place.statement);
    } else if (r.value && r.place.index == site::WHOLE) {
        replace(replaced_name(r.place), r.value);
    } else if (r.value) {
        replace_operand(r);
    }
}

/* Folds a statement whose operands changed. A copy that comes of it is propagated in turn. */
void editor::simplify(gimple *statement)
{
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    fold_stmt(&at, follow_all_ssa_edges);
    gimple *folded = gsi_stmt(at);
    update_stmt(folded);
    maybe_clean_or_replace_eh_stmt(statement, folded);
    if (!gimple_assign_single_p(folded))
        return;
    tree name = gimple_assign_lhs(folded);
    tree value = gimple_assign_rhs1(folded);
    if (TREE_CODE(value) == ADDR_EXPR)
        recompute_tree_invariant_for_addr_expr(value);
    if (TREE_CODE(name) == SSA_NAME &&
        (TREE_CODE(value) == SSA_NAME || TREE_CODE(value) == INTEGER_CST) &&
        may_propagate_copy(name, value))
        replace(name, value);
}

void editor::propagate()
{
    for (gcall *call : unfortified)
        simplify(call);
    std::vector<gimple *> users;
    for (size_t next = 0; next < changed.size(); next++) {
        tree name = changed[next];
        tree value = name;
        while (tree *further = replacements.get(value))
            value = *further;
        gimple *user = nullptr;
        imm_use_iterator uses;
        users.clear();
        FOR_EACH_IMM_USE_STMT(user, uses, name) {
            use_operand_p use = nullptr;
            if (is_mark(user, MARK_USE))
                continue;
            if (value != name)
                FOR_EACH_IMM_USE_ON_STMT(use, uses)
                    propagate_value(use, value);
            users.push_back(user);
        }
        for (gimple *statement : users) {
            if (is_gimple_debug(statement))
                update_stmt(statement);
            else if (gimple_code(statement) != GIMPLE_PHI)
                simplify(statement);
        }
    }
}

/* is_dead[0] is for the default, which then goes where the last live label went. */
void editor::prune_switch(gswitch *choice, const std::vector<bool> &is_dead)
{
    unsigned count = 1;
    for (unsigned label = 1; label < is_dead.size(); label++)
        if (!is_dead[label])
            gimple_switch_set_label(choice, count++, gimple_switch_label(choice, label));
    if (is_dead[0] && count > 1)
        CASE_LABEL(gimple_switch_default_label(choice)) =
            CASE_LABEL(gimple_switch_label(choice, --count));
    gimple_switch_set_num_labels(choice, count);

    hash_set<basic_block> targets;
    for (unsigned label = 0; label < count; label++)
        targets.add(gimple_switch_label_bb(fun, choice, label));
    edge fallback = gimple_switch_default_edge(fun, choice);
    basic_block block = gimple_bb(choice);
    for (unsigned i = EDGE_COUNT(block->succs); i-- > 0;) {
        edge e = EDGE_SUCC(block, i);
        if (!targets.contains(e->dest)) {
            fallback->probability += e->probability;
            remove_edge(e);
        }
    }
}

/* The findings of one switch follow one another. */
void prune_switches(editor &edits, const std::vector<rewrite> &rewrites)
{
    for (size_t i = 0; i < rewrites.size();) {
        if (rewrites[i].kind != REWRITE_SWITCH) {
            i++;
            continue;
        }
        auto *choice = as_a<gswitch *>(rewrites[i].place.statement);
        std::vector<bool> is_dead(gimple_switch_num_labels(choice));
        for (; i < rewrites.size() && rewrites[i].place.statement == choice; i++)
            is_dead[rewrites[i].place.index] = true;
        free_dominance_info(CDI_DOMINATORS);
        loops_state_set(LOOPS_NEED_FIXUP);
        edits.prune_switch(choice, is_dead);
    }
}

} // namespace

void forget_local_ranges(const std::vector<tree> &names)
{
    for (tree name : slice_of(names, SIZE_MAX, is_computation_or_phi))
        reset_flow_sensitive_info(name);
}

void forget_local_ranges(const std::vector<rewrite> &rewrites)
{
    std::vector<tree> names;
    for (const rewrite &r : rewrites)
        if (r.value)
            names.push_back(r.value);
    forget_local_ranges(names);
}

unsigned apply_rewrites(function *fun, const std::vector<rewrite> &rewrites)
{
    editor edits(fun);
    for (const rewrite &r : rewrites)
        edits.edit_in_place(r);
    edits.propagate();
    free_numbers_of_iterations_estimates(fun);
    prune_switches(edits, rewrites);

    /* A constant operand may show that a statement cannot throw after all. */
    free_dominance_info(CDI_DOMINATORS);
    basic_block block = nullptr;
    if (fun->eh->region_tree)
        FOR_EACH_BB_FN(block, fun)
            gimple_purge_dead_eh_edges(block);
    return TODO_cleanup_cfg | TODO_update_ssa_only_virtuals;
}

} // namespace era
