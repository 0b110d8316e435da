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
    std::vector<guarded_operation> operations;       /* as they were before the last pass */
    unsigned watched, affected, with_unguarded_test; /* functions, by DECL_UID */
} watch;

/* What matters about a block for merging its test with others. */
struct contents {
    tree operation; /* the result of one that can be undefined */
    std::vector<tree> sign_tested, bound_tested;
    bool must_stay_guarded; /* a load that cannot fault need not */
};

tree unconverted(tree value)
{
    gimple *definition = TREE_CODE(value) == SSA_NAME ? SSA_NAME_DEF_STMT(value) : nullptr;
    return definition && gimple_assign_cast_p(definition) ? gimple_assign_rhs1(definition) : value;
}

bool share_a_value(const std::vector<tree> &some, const std::vector<tree> &others)
{
    return std::find_first_of(some.begin(), some.end(), others.begin(), others.end()) != some.end();
}

void note_comparison(contents &found, tree_code code, tree left, tree right)
{
    if (TREE_CODE_CLASS(code) != tcc_comparison || code == EQ_EXPR || code == NE_EXPR ||
        !INTEGRAL_TYPE_P(TREE_TYPE(left)) || TYPE_UNSIGNED(TREE_TYPE(left)))
        return;
    if (TREE_CODE(right) == SSA_NAME)
        found.bound_tested.insert(found.bound_tested.end(),
                                  {unconverted(left), unconverted(right)});
    else if (code == LT_EXPR || code == GE_EXPR ? integer_zerop(right) : integer_minus_onep(right))
        found.sign_tested.push_back(unconverted(left));
}

/* Reassociation sees through a truth value to the comparison that made it, in whatever block. */
void note_earlier_comparisons(contents &found, gimple *user)
{
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, user, uses, SSA_OP_USE) {
        tree truth = unconverted(operand);
        auto *definition =
            TREE_CODE(truth) == SSA_NAME ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(truth)) : nullptr;
        if (definition && gimple_bb(definition) != gimple_bb(user))
            note_comparison(found, gimple_assign_rhs_code(definition),
                            gimple_assign_rhs1(definition), gimple_assign_rhs2(definition));
    }
}

contents contents_of(basic_block block)
{
    contents found = {};
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
        found.must_stay_guarded |= is_gimple_call(gsi_stmt(at)) || gimple_vdef(gsi_stmt(at)) ||
                                   gimple_could_trap_p(gsi_stmt(at));
        note_earlier_comparisons(found, gsi_stmt(at));
        if (auto *test = dyn_cast<gcond *>(gsi_stmt(at)))
            note_comparison(found, gimple_cond_code(test), gimple_cond_lhs(test),
                            gimple_cond_rhs(test));
        if (auto *assignment = dyn_cast<gassign *>(gsi_stmt(at))) {
            note_comparison(found, gimple_assign_rhs_code(assignment),
                            gimple_assign_rhs1(assignment), gimple_assign_rhs2(assignment));
            if (can_be_undefined(assignment))
                found.operation = gimple_assign_lhs(assignment);
        }
    }
    return found;
}

/* Only a test that follows another can be merged with it. The last may just yield a value. */
void note_guarded_operation(basic_block block)
{
    if (!single_pred_p(block) || single_succ_p(single_pred(block)))
        return;
    contents found = contents_of(block);
    if (found.operation && !found.must_stay_guarded)
        watch.operations.push_back({SSA_NAME_VERSION(found.operation), block});
}

/* Whether the block's test may be the first of `x >= 0 && ... && x < n`, with an operation after
 * it. Reassociation merges it into the last and moves nothing, so this has to be foreseen. */
bool may_merge_across_tests(basic_block guard, basic_block way_out)
{
    std::vector<tree> sign_tested = contents_of(guard).sign_tested;
    bool has_operation = false;
    for (basic_block block = guard;
         !sign_tested.empty() && EDGE_COUNT(block->succs) == 2 && find_edge(block, way_out);) {
        basic_block next = EDGE_SUCC(block, EDGE_SUCC(block, 0)->dest == way_out)->dest;
        if (!single_pred_p(next) || next == guard || !find_edge(next, way_out))
            break;
        contents found = contents_of(next);
        if (found.must_stay_guarded)
            break;
        has_operation |= found.operation != NULL_TREE;
        if (block != guard && has_operation && share_a_value(sign_tested, found.bound_tested))
            return true;
        block = next;
    }
    return false;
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
    FOR_EACH_BB_FN(block, cfun) {
        note_guarded_operation(block);
        if (strcmp(name, "reassoc") == 0 && EDGE_COUNT(block->succs) == 2 &&
            (may_merge_across_tests(block, EDGE_SUCC(block, 0)->dest) ||
             may_merge_across_tests(block, EDGE_SUCC(block, 1)->dest)))
            watch.affected = watch.with_unguarded_test = watch.watched;
    }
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

bool is_called(tree name, const char *identifier)
{
    return SSA_NAME_IDENTIFIER(name) && id_equal(SSA_NAME_IDENTIFIER(name), identifier);
}

bool is_accumulator(tree name)
{
    return is_called(name, "add_acc") || is_called(name, "mult_acc") || is_called(name, "acc_tmp");
}

void watch_for_lost_guards(const char *plugin_name)
{
    register_callback(plugin_name, PLUGIN_PASS_EXECUTION, before_pass, nullptr);
}

bool has_lost_a_guard(function *fun)
{
    return watch.affected == DECL_UID(fun->decl);
}

bool may_run_unguarded_tests(function *fun)
{
    return watch.with_unguarded_test == DECL_UID(fun->decl);
}

} // namespace era
