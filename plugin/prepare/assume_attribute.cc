/* `[[assume (c)]]` keeps any but the simplest condition in a function of its own, which is never
 * called. What must hold for that to return true is repeated here, as branches to dead ends.
 *
 * To GCC the condition reads no memory, and a store that only it would see is dead. So each pointer
 * that it takes is marked as read, before any pass runs, and no other memory is looked at. */
#include "plugin/edit/quiet/dead_ends.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/prepare/assumptions.h"

#include <tree-into-ssa.h>

namespace era
{
namespace
{

const size_t MAX_SLICE = 48, MAX_TESTS = 16;

/* `left code right` is false. */
struct denial {
    tree_code code;
    tree left, right;
};

void add_denial(edge taken, std::vector<denial> &denials)
{
    gcond *test = test_of(taken->src);
    if (!test)
        return;
    tree_code code = gimple_cond_code(test);
    tree left = gimple_cond_lhs(test);
    if (INTEGRAL_TYPE_P(TREE_TYPE(left)) || POINTER_TYPE_P(TREE_TYPE(left)))
        denials.push_back(
            {taken->flags & EDGE_TRUE_VALUE ? invert_tree_comparison(code, false) : code, left,
             gimple_cond_rhs(test)});
}

/* The only edge on which a PHI can become true, or null. */
edge way_to_true(gphi *phi)
{
    edge way = nullptr;
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++) {
        if (integer_zerop(gimple_phi_arg_def(phi, i)))
            continue;
        if (way)
            return nullptr;
        way = gimple_phi_arg_edge(phi, i);
    }
    return way;
}

/* Only for a function that writes no memory, so that each of its loads reads what the caller has.
 */
std::vector<denial> denials_of(function *condition)
{
    bool writes = false;
    for_each_statement(condition, [&](gimple *statement) {
        writes |= gimple_vdef(statement) || gimple_has_side_effects(statement);
    });
    basic_block end = EXIT_BLOCK_PTR_FOR_FN(condition);
    auto *last = single_pred_p(end)
                     ? safe_dyn_cast<greturn *>(gsi_stmt(gsi_last_bb(single_pred(end))))
                     : nullptr;
    tree result = last && !writes ? gimple_return_retval(last) : NULL_TREE;
    std::vector<denial> denials;
    if (!result || TREE_CODE(result) != SSA_NAME)
        return denials;
    auto *phi = dyn_cast<gphi *>(SSA_NAME_DEF_STMT(result));
    edge way = phi && gimple_bb(phi) == gimple_bb(last) ? way_to_true(phi) : nullptr;
    if (way)
        result = PHI_ARG_DEF_FROM_EDGE(phi, way);
    denials.push_back({EQ_EXPR, result, build_zero_cst(TREE_TYPE(result))});
    for (size_t i = 0; way && i < MAX_TESTS; i++) {
        add_denial(way, denials);
        way = single_pred_p(way->src) ? single_pred_edge(way->src) : nullptr;
    }
    std::reverse(denials.begin(), denials.end());
    return denials;
}

bool is_read_just_before(tree pointer, gcall *call)
{
    gimple_stmt_iterator at = gsi_for_stmt(call);
    for (; !gsi_end_p(at) && !gimple_vdef(gsi_stmt(at)); gsi_prev(&at))
        if (is_mark(gsi_stmt(at), MARK_READING) &&
            result_of_mark(as_a<gasm *>(gsi_stmt(at))) == pointer)
            return true;
    return false;
}

class copier
{
  public:
    copier(function *condition, gcall *call);

    /* Inserts before the call what it takes to compute the value there. Null if it cannot. */
    tree copy_of(tree value);

  private:
    bool can_copy(tree name);

    gcall *call;
    hash_set<tree> readable;     /* the parameters whose memory was marked as read */
    hash_map<tree, tree> copies; /* by name, or by parameter */
};

copier::copier(function *condition, gcall *call) : call(call)
{
    unsigned position = 1;
    for (tree parameter = DECL_ARGUMENTS(condition->decl);
         parameter && position < gimple_call_num_args(call);
         parameter = DECL_CHAIN(parameter), position++) {
        tree name = is_gimple_reg(parameter) ? ssa_default_def(condition, parameter) : NULL_TREE;
        tree argument = gimple_call_arg(call, position);
        if (name && is_gimple_val(argument) &&
            useless_type_conversion_p(TREE_TYPE(name), TREE_TYPE(argument)))
            copies.put(name, argument);
        if (name && copies.get(name) && is_read_just_before(argument, call))
            readable.add(name);
    }
}

/* A load must go through such a pointer, and a fixed way from there. */
bool copier::can_copy(tree name)
{
    gassign *definition = assignment_to(name);
    if (copies.get(name) || !definition)
        return copies.get(name);
    if (!gimple_vuse(definition))
        return is_harmless_operation(definition) && !gimple_assign_single_p(definition);
    tree place = gimple_assign_rhs1(definition);
    while (TREE_CODE(place) == COMPONENT_REF && !TREE_OPERAND(place, 2))
        place = TREE_OPERAND(place, 0);
    return TREE_CODE(place) == MEM_REF && readable.contains(TREE_OPERAND(place, 0)) &&
           !tree_int_cst_sign_bit(TREE_OPERAND(place, 1)) && !MR_DEPENDENCE_CLIQUE(place) &&
           !flag_non_call_exceptions;
}

tree copier::copy_of(tree value)
{
    if (TREE_CODE(value) != SSA_NAME)
        return CONSTANT_CLASS_P(value) ? value : NULL_TREE;
    if (tree *known = copies.get(value))
        return unshare_expr(*known);
    if (!can_copy(value) || copies.elements() > MAX_SLICE)
        return NULL_TREE;
    gassign *definition = assignment_to(value);
    tree operands[2] = {};
    for (unsigned i = 1; i < gimple_num_ops(definition); i++) {
        operands[i - 1] = unshare_expr(gimple_op(definition, i));
        tree *slot = &operands[i - 1];
        while (REFERENCE_CLASS_P(*slot))
            slot = &TREE_OPERAND(*slot, 0);
        *slot = copy_of(*slot);
        if (!*slot || (gimple_vuse(definition) && TREE_CODE(*slot) != SSA_NAME))
            return NULL_TREE;
    }
    tree copy = make_ssa_name(TREE_TYPE(value));
    gimple_stmt_iterator at = gsi_for_stmt(call);
    gsi_insert_before(
        &at,
        gimple_build_assign(copy, gimple_assign_rhs_code(definition), operands[0], operands[1]),
        GSI_SAME_STMT);
    copies.put(value, copy);
    return copy;
}

} // namespace

unsigned keep_assumed_memory(function *fun)
{
    unsigned todo = 0;
    for_each_statement(fun, [&](gimple *statement) {
        for (unsigned i = 1; states_assumption(statement) && i < gimple_call_num_args(statement);
             i++) {
            tree pointer = gimple_call_arg(statement, i);
            if (!POINTER_TYPE_P(TREE_TYPE(pointer)) || !is_gimple_val(pointer) ||
                FUNC_OR_METHOD_TYPE_P(TREE_TYPE(TREE_TYPE(pointer))) ||
                !is_supported_type(TREE_TYPE(pointer)))
                continue;
            gasm *reading = build_mark(MARK_READING, pointer);
            gimple_stmt_iterator at = gsi_for_stmt(statement);
            gsi_insert_before(&at, reading, GSI_SAME_STMT);
            gimple_call_set_arg(statement, i, result_of_mark(reading));
            update_stmt(statement);
            mark_virtual_operands_for_renaming(fun);
            todo = TODO_update_ssa_only_virtuals;
        }
    });
    return todo;
}

unsigned repeat_assumed_conditions(function *fun)
{
    std::vector<gcall *> calls;
    for_each_statement(fun, [&](gimple *statement) {
        if (assumed_condition(statement))
            calls.push_back(as_a<gcall *>(statement));
    });
    for (gcall *call : calls) {
        function *condition = assumed_condition(call);
        copier code(condition, call);
        for (const denial &d : denials_of(condition)) {
            tree left = code.copy_of(d.left);
            tree right = left ? code.copy_of(d.right) : NULL_TREE;
            if (right && !CONSTANT_CLASS_P(left))
                add_dead_end(gimple_build_cond(d.code, left, right, NULL_TREE, NULL_TREE), call);
        }
    }
    if (calls.empty())
        return 0;
    lift_veils(fun, MARK_READING);
    mark_virtual_operands_for_renaming(fun);
    return TODO_cleanup_cfg | TODO_update_ssa_only_virtuals;
}

} // namespace era
