#include "plugin/verify/assertions.h"

#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"
#include "plugin/words/describe.h"

#include <tree-into-ssa.h>

namespace era
{
namespace
{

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

void abort_unless(tree condition, location_t location, const std::string &message)
{
    gimple_stmt_iterator at = gsi_for_stmt(SSA_NAME_DEF_STMT(condition));
    gsi_next(&at);
    at = gsi_start_bb(add_side_exit(
        gimple_build_cond(EQ_EXPR, condition, boolean_false_node, NULL_TREE, NULL_TREE), at));

    auto_vec<tree> arguments;
    arguments.safe_push(build_int_cst(integer_type_node, STDERR_FILENO));
    arguments.safe_push(build_string_literal(message.size() + 1, message.c_str()));
    arguments.safe_push(build_int_cst(size_type_node, message.size()));
    for (gcall *call :
         {call_library("write", true, arguments), call_library("abort", false, vNULL)}) {
        gimple_set_location(call, location);
        gsi_insert_after(&at, call, GSI_NEW_STMT);
    }
}

} // namespace

tree condition_builder::emit(tree type, tree_code code, tree a, tree b)
{
    tree result = make_ssa_name(type);
    gimple_seq_add_stmt(&sequence, b ? gimple_build_assign(result, code, a, b)
                                     : gimple_build_assign(result, code, a));
    return result;
}

tree condition_builder::test(tree_code code, tree a, tree b)
{
    return emit(boolean_type_node, code, unshare_expr(a), unshare_expr(b));
}

tree condition_builder::convert(tree type, tree value)
{
    if (POINTER_TYPE_P(TREE_TYPE(value)) && TYPE_PRECISION(type) != POINTER_SIZE)
        value = emit(sizetype, NOP_EXPR, unshare_expr(value));
    return emit(type, NOP_EXPR, unshare_expr(value));
}

tree condition_builder::hidden(tree value)
{
    if (TREE_CODE(value) != SSA_NAME || SCALAR_FLOAT_TYPE_P(TREE_TYPE(value)))
        return value;
    gasm *barrier = build_mark(MARK_BARRIER, value);
    gimple_seq_add_stmt(&sequence, barrier);
    return result_of_mark(barrier);
}

tree condition_builder::both(tree a, tree b)
{
    return test(BIT_AND_EXPR, a, b);
}

tree condition_builder::either(tree a, tree b)
{
    return test(BIT_IOR_EXPR, a, b);
}

/* Floats are the same if they are equal or both NaN; that misses only the sign of a zero. */
tree condition_builder::identical(tree a, tree b)
{
    tree equal = test(EQ_EXPR, a, b);
    if (!SCALAR_FLOAT_TYPE_P(TREE_TYPE(a)))
        return equal;
    tree first_is_nan = test(NE_EXPR, a, a);
    return either(equal, both(first_is_nan, test(NE_EXPR, b, b)));
}

tree widest_type(signop sign)
{
    return build_nonstandard_integer_type(std::max(2 * BITS_PER_WORD, 64), sign == UNSIGNED);
}

void assertions::add_finding(tree condition, location_t location)
{
    entries.push_back(
        {condition, location, "era: false finding at " + describe_location(location) + "\n"});
}

void assertions::add_premise(tree condition, location_t location, const char *subject)
{
    if (TREE_CODE(condition) == SSA_NAME)
        entries.push_back(
            {condition, location,
             "era: false premise at " + describe_location(location) + " (" + subject + ")\n"});
}

unsigned assertions::finish(function *fun)
{
    for (const entry &assertion : entries)
        abort_unless(assertion.condition, assertion.location, assertion.message);
    mark_virtual_operands_for_renaming(fun);
    return TODO_cleanup_cfg | TODO_update_ssa;
}

} // namespace era
