/* Verify mode: each finding becomes a run-time assertion, so that any program with tests tests
 * the analysis. The conditions are built here from GIMPLE, apart from the lowering they check. */
#include "plugin/checks.h"
#include "plugin/describe.h"
#include "plugin/rewrite.h"

#include <tree-into-ssa.h>

namespace era
{
namespace
{

/* Builds the statements that compute whether one finding holds. They are not simplified. */
class condition_builder
{
  public:
    gimple_seq sequence = nullptr;

    tree holds(const rewrite &r);

  private:
    tree emit(tree type, tree_code code, tree a, tree b = NULL_TREE)
    {
        tree result = make_ssa_name(type);
        gimple_seq_add_stmt(&sequence, b ? gimple_build_assign(result, code, a, b)
                                         : gimple_build_assign(result, code, a));
        return result;
    }

    tree test(tree_code code, tree a, tree b)
    {
        return emit(boolean_type_node, code, unshare_expr(a), unshare_expr(b));
    }

    tree convert(tree type, tree value)
    {
        return emit(type, NOP_EXPR, unshare_expr(value));
    }

    tree identical(tree a, tree b);
    tree matches_label(gswitch *choice, unsigned label);
    tree label_is_dead(gswitch *choice, unsigned label);
    tree does_not_overflow(internal_fn function, tree type, tree a, tree b);
    tree check_passes(gcall *call);
};

/* Floats are the same if they are equal or both NaN; that misses only the sign of a zero. */
tree condition_builder::identical(tree a, tree b)
{
    tree equal = test(EQ_EXPR, a, b);
    if (!SCALAR_FLOAT_TYPE_P(TREE_TYPE(a)))
        return equal;
    tree first_is_nan = test(NE_EXPR, a, a);
    return test(BIT_IOR_EXPR, equal, test(BIT_AND_EXPR, first_is_nan, test(NE_EXPR, b, b)));
}

tree condition_builder::matches_label(gswitch *choice, unsigned label)
{
    tree index = gimple_switch_index(choice);
    tree entry = gimple_switch_label(choice, label);
    tree high = CASE_HIGH(entry) ? CASE_HIGH(entry) : CASE_LOW(entry);
    tree above = test(GE_EXPR, index, fold_convert(TREE_TYPE(index), CASE_LOW(entry)));
    return test(BIT_AND_EXPR, above, test(LE_EXPR, index, fold_convert(TREE_TYPE(index), high)));
}

tree condition_builder::label_is_dead(gswitch *choice, unsigned label)
{
    if (label)
        return test(EQ_EXPR, matches_label(choice, label), boolean_false_node);
    tree some_label_matches = boolean_false_node;
    for (label = 1; label < gimple_switch_num_labels(choice); label++)
        some_label_matches = test(BIT_IOR_EXPR, matches_label(choice, label), some_label_matches);
    return some_label_matches;
}

tree condition_builder::does_not_overflow(internal_fn function, tree type, tree a, tree b)
{
    gcall *call = gimple_build_call_internal(function, 2, a, b);
    tree pair = make_ssa_name(build_complex_type(type));
    gimple_call_set_lhs(call, pair);
    gimple_call_set_nothrow(call, true);
    gimple_seq_add_stmt(&sequence, call);
    return test(EQ_EXPR, emit(type, IMAGPART_EXPR, build1(IMAGPART_EXPR, type, pair)),
                build_zero_cst(type));
}

tree condition_builder::check_passes(gcall *call)
{
    tree first = gimple_call_arg(call, 0);
    tree second = gimple_call_arg(call, 1);
    switch (classify_check(call)) {
    case CHECK_ARITHMETIC:
    case CHECK_OVERFLOW: {
        tree_code code = checked_operation(call);
        return does_not_overflow(code == PLUS_EXPR    ? IFN_ADD_OVERFLOW
                                 : code == MINUS_EXPR ? IFN_SUB_OVERFLOW
                                                      : IFN_MUL_OVERFLOW,
                                 checked_type(call), first, second);
    }
    case CHECK_POINTER: {
        tree start = convert(sizetype, first);
        return does_not_overflow(IFN_ADD_OVERFLOW, sizetype, start, convert(ssizetype, second));
    }
    case CHECK_NULL: {
        tree address = convert(sizetype, first);
        tree aligned = test(
            EQ_EXPR, emit(sizetype, BIT_AND_EXPR, address, size_int(checked_alignment(call) - 1)),
            size_zero_node);
        return sanitize_flags_p(SANITIZE_NULL)
                   ? test(BIT_AND_EXPR, aligned, test(NE_EXPR, address, size_zero_node))
                   : aligned;
    }
    default: {
        limit_operands operands = limit_of_check(call);
        return test(LE_EXPR, convert(TREE_TYPE(operands.limit), operands.value), operands.limit);
    }
    }
}

tree condition_builder::holds(const rewrite &r)
{
    gimple *statement = r.place.statement;
    if (r.value)
        return identical(replaced_name(r.place), r.value);
    if (auto *branch = dyn_cast<gcond *>(statement))
        return test(
            EQ_EXPR,
            test(gimple_cond_code(branch), gimple_cond_lhs(branch), gimple_cond_rhs(branch)),
            r.finding->outcome ? boolean_true_node : boolean_false_node);
    if (auto *choice = dyn_cast<gswitch *>(statement))
        return label_is_dead(choice, r.place.index);
    if (auto *call = dyn_cast<gcall *>(statement))
        return check_passes(call);
    tree cell = unshare_expr(gimple_assign_lhs(statement));
    return identical(emit(TYPE_MAIN_VARIANT(TREE_TYPE(cell)), TREE_CODE(cell), cell),
                     gimple_assign_rhs1(statement));
}

/* A result is checked after its statement, a PHI's operand on its edge, all else before. */
void insert_condition(const rewrite &r, gimple_seq sequence)
{
    gimple *statement = r.place.statement;
    bool is_result = r.value && r.place.index == site::WHOLE;
    auto *phi = dyn_cast<gphi *>(statement);
    if (phi && !is_result) {
        gsi_insert_seq_on_edge_immediate(gimple_phi_arg_edge(phi, r.place.index), sequence);
        return;
    }
    gimple_stmt_iterator at = phi ? gsi_after_labels(gimple_bb(phi)) : gsi_for_stmt(statement);
    if (is_result && !phi)
        gsi_insert_seq_after(&at, sequence, GSI_SAME_STMT);
    else
        gsi_insert_seq_before(&at, sequence, GSI_SAME_STMT);
}

/* Declared afresh, since not every front end declares these. */
gcall *call_library(const char *name, bool returns, const vec<tree> &arguments)
{
    std::vector<tree> types;
    for (tree argument : arguments)
        types.push_back(TREE_TYPE(argument));
    tree declaration = build_fn_decl(
        name,
        build_function_type_array(void_type_node, static_cast<int>(types.size()), types.data()));
    TREE_THIS_VOLATILE(declaration) = !returns;
    DECL_ATTRIBUTES(declaration) = tree_cons(get_identifier("leaf"), NULL_TREE, NULL_TREE);
    gcall *call = gimple_build_call_vec(declaration, arguments);
    gimple_call_set_ctrl_altering(call, !returns);
    return call;
}

void abort_unless(tree condition, location_t location)
{
    gimple *definition = SSA_NAME_DEF_STMT(condition);
    gimple_stmt_iterator at = gsi_for_stmt(definition);
    gcond *branch = gimple_build_cond(EQ_EXPR, condition, boolean_false_node, NULL_TREE, NULL_TREE);
    gsi_insert_after(&at, branch, GSI_NEW_STMT);
    edge passes = split_block(gimple_bb(branch), branch);
    passes->flags = EDGE_FALSE_VALUE;
    passes->probability = profile_probability::always();

    basic_block failure = create_empty_bb(passes->src);
    failure->count = profile_count::zero();
    make_edge(passes->src, failure, EDGE_TRUE_VALUE)->probability = profile_probability::never();
    add_bb_to_loop(failure, current_loops->tree_root);

    std::string message = "era: false finding at " + describe_location(location) + "\n";
    auto_vec<tree> arguments;
    arguments.safe_push(build_int_cst(integer_type_node, STDERR_FILENO));
    arguments.safe_push(build_string_literal(message.size() + 1, message.c_str()));
    arguments.safe_push(build_int_cst(size_type_node, message.size()));
    at = gsi_start_bb(failure);
    for (gcall *call :
         {call_library("write", true, arguments), call_library("abort", false, vNULL)}) {
        gimple_set_location(call, location);
        gsi_insert_after(&at, call, GSI_NEW_STMT);
    }
}

} // namespace

unsigned assert_rewrites(function *fun, const std::vector<rewrite> &rewrites)
{
    std::vector<std::pair<tree, location_t>> assertions;
    free_dominance_info(CDI_DOMINATORS);
    for (const rewrite &r : rewrites) {
        condition_builder builder;
        assertions.emplace_back(builder.holds(r), location_of(r.place));
        insert_condition(r, builder.sequence);
    }
    for (const auto &assertion : assertions)
        abort_unless(assertion.first, assertion.second);
    loops_state_set(LOOPS_NEED_FIXUP);
    mark_virtual_operands_for_renaming(fun);
    return TODO_cleanup_cfg | TODO_update_ssa_only_virtuals;
}

} // namespace era
