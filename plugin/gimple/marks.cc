#include "plugin/gimple/marks.h"

#include "plugin/gimple/statements.h"

#include <tree-ssa-propagate.h>

namespace era
{
namespace
{

/* These name the input operand. No source can spell them. */
const char *const labels[] = {"era use",     "era veil",  "era barrier",  "era twin",
                              "era reading", "era entry", "era dead end", "era count"};

vec<tree, va_gc> *one_operand(tree label, const char *constraint, tree value)
{
    vec<tree, va_gc> *operands = nullptr;
    vec_safe_push(
        operands,
        build_tree_list(build_tree_list(label, build_string(strlen(constraint) + 1, constraint)),
                        value));
    return operands;
}

bool is_a_test_only(tree name)
{
    use_operand_p use = nullptr;
    gimple *user = nullptr;
    return single_imm_use(name, &use, &user) && is_a<gcond *>(user);
}

/* GCC's folder would decide a test by the very range that the test gave it. */
void replace_without_folding(tree name, tree value)
{
    gimple *user = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_STMT(user, uses, name) {
        use_operand_p use = nullptr;
        FOR_EACH_IMM_USE_ON_STMT(use, uses)
            propagate_value(use, value);
        update_stmt(user);
    }
}

void lift(gasm *veil)
{
    tree result = result_of_mark(veil);
    tree operand = TREE_VALUE(gimple_asm_input_op(veil, 0));
    gimple_stmt_iterator at = gsi_for_stmt(veil);
    gassign *copy = gimple_build_assign(result, operand);
    gsi_replace(&at, copy, false);
    if (!may_propagate_copy(result, operand))
        return;
    (is_a_test_only(result) ? replace_without_folding : replace_uses_by)(result, operand);
    gsi_remove(&at, true);
    release_defs(copy);
}

} // namespace

tree memory_at(tree pointer)
{
    tree bytes = fold_build2(MEM_REF, build_array_type(char_type_node, NULL_TREE),
                             unshare_expr(pointer), null_pointer_node);
    bytes->base.nowarning_flag = 1;
    return bytes;
}

gasm *build_mark(mark_kind kind, tree operand)
{
    bool copies = kind >= MARK_VEIL && kind <= MARK_READING;
    tree result = copies ? make_ssa_name(TYPE_MAIN_VARIANT(TREE_TYPE(operand))) : NULL_TREE;
    vec<tree, va_gc> *clobbers = nullptr;
    if (kind == MARK_ENTRY)
        vec_safe_push(clobbers,
                      build_tree_list(NULL_TREE, build_string(sizeof "memory", "memory")));
    const char *constraint = copies ? "0" : "g";
    if (!copies && operand &&
        (TREE_CODE(operand) == ADDR_EXPR || VECTOR_TYPE_P(TREE_TYPE(operand))))
        constraint = "X";
    else if (operand && TREE_CODE(TREE_TYPE(operand)) == ARRAY_TYPE)
        constraint = "m";
    vec<tree, va_gc> *inputs = one_operand(get_identifier(labels[kind]), constraint,
                                           operand ? unshare_expr(operand) : integer_zero_node);
    if (kind == MARK_READING)
        vec_safe_push(inputs, (*one_operand(NULL_TREE, "m", memory_at(operand)))[0]);
    gasm *mark = gimple_build_asm_vec(
        "", inputs, copies ? one_operand(NULL_TREE, "=r", result) : nullptr, clobbers, nullptr);
    gimple_asm_set_volatile(mark, !copies);
    if (copies)
        SSA_NAME_DEF_STMT(result) = mark;
    return mark;
}

bool is_mark(const gimple *statement, mark_kind kind)
{
    const auto *mark = dyn_cast<const gasm *>(statement);
    tree label = mark && gimple_asm_ninputs(mark)
                     ? TREE_PURPOSE(TREE_PURPOSE(gimple_asm_input_op(mark, 0)))
                     : NULL_TREE;
    return label && TREE_CODE(label) == IDENTIFIER_NODE && id_equal(label, labels[kind]);
}

tree result_of_mark(const gasm *mark)
{
    return TREE_VALUE(gimple_asm_output_op(mark, 0));
}

void hide_operand(gimple *statement, tree *operand)
{
    if (!*operand || TREE_CODE(*operand) != SSA_NAME || SSA_NAME_OCCURS_IN_ABNORMAL_PHI(*operand) ||
        !(INTEGRAL_TYPE_P(TREE_TYPE(*operand)) || POINTER_TYPE_P(TREE_TYPE(*operand))) ||
        is_mark(SSA_NAME_DEF_STMT(*operand), MARK_BARRIER))
        return;
    gasm *barrier = build_mark(MARK_BARRIER, *operand);
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    gsi_insert_before(&at, barrier, GSI_SAME_STMT);
    *operand = result_of_mark(barrier);
    update_stmt(statement);
}

bool lift_veils(function *fun, mark_kind kind)
{
    std::vector<gasm *> veils;
    for_each_statement(fun, [&](gimple *statement) {
        if (is_mark(statement, kind))
            veils.push_back(as_a<gasm *>(statement));
    });
    for (gasm *veil : veils)
        lift(veil);
    return !veils.empty();
}

void reveal_loaded_callees(function *fun)
{
    std::vector<gasm *> barriers;
    for_each_statement(fun, [&](gimple *statement) {
        tree callee = is_gimple_call(statement) ? gimple_call_fn(statement) : NULL_TREE;
        if (!callee || TREE_CODE(callee) != SSA_NAME || !has_single_use(callee) ||
            !is_mark(SSA_NAME_DEF_STMT(callee), MARK_BARRIER))
            return;
        auto *barrier = as_a<gasm *>(SSA_NAME_DEF_STMT(callee));
        gassign *source = assignment_to(TREE_VALUE(gimple_asm_input_op(barrier, 0)));
        if (source && gimple_assign_load_p(source))
            barriers.push_back(barrier);
    });
    for (gasm *barrier : barriers)
        lift(barrier);
}

void keep_marks_through_if_conversion(function *fun)
{
    for_each_statement(fun, [](gimple *statement) {
        class loop *loop = gimple_bb(statement)->loop_father;
        if (!loop_outer(loop) || loop->inner ||
            !(is_mark(statement, MARK_VEIL) || is_mark(statement, MARK_BARRIER)))
            return;
        gasm *mark = as_a<gasm *>(statement);
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, result_of_mark(mark))
            if (!is_gimple_debug(USE_STMT(use)) && gimple_bb(USE_STMT(use)) != gimple_bb(mark))
                gimple_asm_set_volatile(mark, true);
    });
}

} // namespace era
