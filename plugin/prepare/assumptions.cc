#include "plugin/prepare/assumptions.h"

#include "plugin/edit/quiet/dead_ends.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"
#include "plugin/gimple/unreachable.h"

namespace era
{
namespace
{

/* GCC writes `low <= x && x <= high` as a conversion and a sum before the test. */
const unsigned MAX_STEPS = 3;

std::vector<edge> broken_assumptions(function *fun)
{
    std::vector<edge> found;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (unsigned i = 0; !EDGE_COUNT(block->succs) && i < EDGE_COUNT(block->preds); i++)
            if (breaks_assumption(EDGE_PRED(block, i)))
                found.push_back(EDGE_PRED(block, i));
    return found;
}

bool is_twin(const gcond *test)
{
    std::vector<tree> names = names_used_by(const_cast<gcond *>(test));
    return std::any_of(names.begin(), names.end(),
                       [](tree name) { return is_mark(SSA_NAME_DEF_STMT(name), MARK_VEIL); });
}

tree veiled(tree value, gimple_seq *code)
{
    gasm *veil = build_mark(MARK_VEIL, value);
    gimple_seq_add_stmt(code, veil);
    return result_of_mark(veil);
}

/* The steps that serve the test alone are repeated too: GCC sees through them only if they do. */
tree repeated(tree value, unsigned depth, gimple_seq *code)
{
    gassign *step = depth && has_single_use(value) ? computation_of(value) : nullptr;
    if (!step || TREE_CODE(gimple_assign_rhs1(step)) != SSA_NAME ||
        names_used_by(step).size() != 1 || !INTEGRAL_TYPE_P(TREE_TYPE(gimple_assign_rhs1(step))) ||
        gimple_could_trap_p(step))
        return veiled(value, code);
    auto *copy = as_a<gassign *>(gimple_copy(step));
    gimple_assign_set_rhs1(copy, repeated(gimple_assign_rhs1(step), depth - 1, code));
    gimple_assign_set_lhs(copy, make_ssa_name(TREE_TYPE(value)));
    gimple_seq_add_stmt(code, copy);
    return gimple_assign_lhs(copy);
}

/* What a library states of itself, the analysis is not told by this means: it is everywhere. */
bool needs_twin(edge broken)
{
    gcond *test = test_of(broken->src);
    tree value = gimple_cond_lhs(test);
    gcond *next = test_of(other_edge(broken)->dest);
    return TREE_CODE(value) == SSA_NAME && INTEGRAL_TYPE_P(TREE_TYPE(value)) &&
           TYPE_PRECISION(TREE_TYPE(value)) <= BITS_PER_WORD &&
           TREE_CODE(gimple_cond_rhs(test)) == INTEGER_CST && !is_dead_end(broken->dest) &&
           !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value) && !(next && is_twin(next)) &&
           !in_system_header_at(gimple_location(test));
}

void add_twin(edge broken)
{
    gcond *test = test_of(broken->src);
    gimple_seq code = nullptr;
    tree left = repeated(gimple_cond_lhs(test), MAX_STEPS, &code);
    gcond *twin = gimple_build_cond(
        broken->flags & EDGE_TRUE_VALUE ? gimple_cond_code(test)
                                        : invert_tree_comparison(gimple_cond_code(test), false),
        left, veiled(gimple_cond_rhs(test), &code), NULL_TREE, NULL_TREE);
    gimple_set_location(twin, gimple_location(test));
    free_dominance_info(CDI_DOMINATORS);
    basic_block block = split_edge(other_edge(broken));
    gimple_stmt_iterator at = gsi_start_bb(block);
    gsi_insert_seq_before(&at, code, GSI_SAME_STMT);
    at = gsi_last_bb(block);
    gsi_next(&at);
    end_as_unreachable(add_side_exit(twin, at));
}

} // namespace

unsigned repeat_stated_bounds(function *fun)
{
    unsigned todo = 0;
    for (edge broken : broken_assumptions(fun))
        if (needs_twin(broken)) {
            add_twin(broken);
            todo = TODO_cleanup_cfg;
        }
    return todo;
}

unsigned reveal_stated_bounds(function *fun)
{
    bool has_twins = false;
    for (edge broken : broken_assumptions(fun))
        if (is_twin(test_of(broken->src))) {
            make_dead_end(broken);
            has_twins = true;
        }
    if (!has_twins)
        return 0;
    lift_veils(fun);
    return TODO_cleanup_cfg;
}

} // namespace era
