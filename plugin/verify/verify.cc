/* The assertions of findings. */
#include "plugin/verify/verify.h"

#include "plugin/gimple/checks.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

class finding_builder : public condition_builder
{
  public:
    tree holds(const rewrite &r);

  private:
    tree matches_label(gswitch *choice, unsigned label);
    tree label_is_dead(gswitch *choice, unsigned label);
    tree does_not_overflow(internal_fn function, tree type, tree a, tree b);
    tree check_passes(gcall *call);
};

tree finding_builder::matches_label(gswitch *choice, unsigned label)
{
    tree index = gimple_switch_index(choice);
    tree entry = gimple_switch_label(choice, label);
    tree high = CASE_HIGH(entry) ? CASE_HIGH(entry) : CASE_LOW(entry);
    tree above = test(GE_EXPR, index, fold_convert(TREE_TYPE(index), CASE_LOW(entry)));
    return both(above, test(LE_EXPR, index, fold_convert(TREE_TYPE(index), high)));
}

tree finding_builder::label_is_dead(gswitch *choice, unsigned label)
{
    if (label)
        return test(EQ_EXPR, matches_label(choice, label), boolean_false_node);
    tree some_label_matches = boolean_false_node;
    for (label = 1; label < gimple_switch_num_labels(choice); label++)
        some_label_matches = either(matches_label(choice, label), some_label_matches);
    return some_label_matches;
}

tree finding_builder::does_not_overflow(internal_fn function, tree type, tree a, tree b)
{
    /* Where it can, this avoids the machine's flags: GCC 12's if-conversion has miscompiled that.
     */
    tree wide = widest_type(SIGNED);
    unsigned width = std::max(TYPE_PRECISION(TREE_TYPE(a)), TYPE_PRECISION(TREE_TYPE(b)));
    if (function != IFN_MUL_OVERFLOW && 2 * width <= TYPE_PRECISION(wide) &&
        TYPE_PRECISION(type) <= width) {
        a = convert(wide, a);
        tree exact =
            emit(wide, function == IFN_ADD_OVERFLOW ? PLUS_EXPR : MINUS_EXPR, a, convert(wide, b));
        return test(EQ_EXPR, exact, convert(wide, convert(type, exact)));
    }
    gcall *call = gimple_build_call_internal(function, 2, a, b);
    tree pair = make_ssa_name(build_complex_type(type));
    gimple_call_set_lhs(call, pair);
    gimple_call_set_nothrow(call, true);
    gimple_seq_add_stmt(&sequence, call);
    return test(EQ_EXPR, emit(type, IMAGPART_EXPR, build1(IMAGPART_EXPR, type, pair)),
                build_zero_cst(type));
}

tree finding_builder::check_passes(gcall *call)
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
                   ? both(aligned, test(NE_EXPR, address, size_zero_node))
                   : aligned;
    }
    default: {
        limit_operands operands = limit_of_check(call);
        return test(operands.code, convert(TREE_TYPE(operands.limit), operands.value),
                    operands.limit);
    }
    }
}

tree finding_builder::holds(const rewrite &r)
{
    gimple *statement = r.place.statement;
    if (r.value)
        return identical(hidden(replaced_name(r.place)), r.value);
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

} // namespace

void assert_findings(const std::vector<rewrite> &rewrites, assertions &list)
{
    for (const rewrite &r : rewrites) {
        finding_builder builder;
        list.add_finding(builder.holds(r), location_of(r.place));
        insert_condition(r, builder.sequence);
    }
}

} // namespace era
