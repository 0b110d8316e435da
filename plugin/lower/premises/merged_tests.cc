#include "plugin/lower/premises/merged_tests.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

const unsigned MAX_CHAIN = 16;

bool has_only_memory_phi(basic_block block)
{
    return gsi_end_p(gsi_start_nonvirtual_phis(block));
}

/* The only way on, or the way round a store that GCC has moved out of a loop under a flag. */
edge way_on_from(basic_block block)
{
    if (single_succ_p(block))
        return single_succ_edge(block);
    for (unsigned i = 0; i < 2 && test_of(block); i++) {
        basic_block arm = EDGE_SUCC(block, i)->dest;
        basic_block join = EDGE_SUCC(block, 1 - i)->dest;
        if (single_succ_p(join) && statements_of({join}).empty() && single_pred_p(join))
            join = single_succ(join);
        if (single_succ_p(arm) && single_succ(arm) == join && has_effects(arm) &&
            !has_effects(arm, true))
            return single_succ_edge(arm);
    }
    return nullptr;
}

/* What a sanitizer or coverage has added since. */
bool is_instrumentation(const gimple *statement)
{
    return gimple_call_internal_p(statement, IFN_ASAN_CHECK) ||
           (gimple_call_builtin_p(statement, BUILT_IN_NORMAL) &&
            !gimple_call_noreturn_p(statement) &&
            DECL_FUNCTION_CODE(gimple_call_fndecl(statement)) >= BUILT_IN_SANITIZER_COV_TRACE_PC &&
            DECL_FUNCTION_CODE(gimple_call_fndecl(statement)) <=
                BUILT_IN_SANITIZER_COV_TRACE_SWITCH);
}

/* The edge by which the way enters a block that chooses, or has PHIs. GCC may have put code on an
 * edge since it merged the tests, and may have made one block of two. */
edge end_of(edge e)
{
    for (unsigned i = 0; i < MAX_CHAIN && !has_effects(e->dest, true); i++) {
        edge next = has_only_memory_phi(e->dest) ? way_on_from(e->dest) : nullptr;
        if (!next || next->dest->index == EXIT_BLOCK)
            break;
        e = next;
    }
    return e;
}

/* Whether the two may have been one way out. Only constants show that they are not. */
bool may_be_same_exit(edge a, edge b)
{
    a = end_of(a);
    b = end_of(b);
    if (a->dest != b->dest)
        return false;
    for (gphi_iterator at = gsi_start_phis(a->dest); !gsi_end_p(at); gsi_next(&at)) {
        tree first = PHI_ARG_DEF_FROM_EDGE(at.phi(), a);
        tree second = PHI_ARG_DEF_FROM_EDGE(at.phi(), b);
        if (TREE_CODE(first) == INTEGER_CST && TREE_CODE(second) == INTEGER_CST &&
            !tree_int_cst_equal(first, second))
            return false;
    }
    return true;
}

/* A test that stands for several is one of a range, or of bits. A signed or pointer comparison of
 * two variables can imply no test but that one of them is not extreme, which ideal.cc allows for.
 */
bool may_stand_for_several(const gcond *test)
{
    tree type = TREE_TYPE(gimple_cond_lhs(test));
    return CONSTANT_CLASS_P(gimple_cond_rhs(test)) ||
           (INTEGRAL_TYPE_P(type) && TYPE_UNSIGNED(type));
}

/* The last test of a chain may yield a value instead of branching. */
bool yields_a_value(edge e)
{
    for (gphi_iterator at = gsi_start_nonvirtual_phis(e->dest); !gsi_end_p(at);
         gsi_next_nonvirtual_phi(&at))
        if (TREE_CODE(PHI_ARG_DEF_FROM_EDGE(at.phi(), e)) == SSA_NAME)
            return true;
    return false;
}

/* Whether a test that stands for several may yet send control from `onward` to `way_out`. */
bool may_turn_back(edge onward, edge way_out)
{
    for (unsigned length = 0; length < MAX_CHAIN; length++) {
        basic_block block = onward->dest;
        if (block == end_of(way_out)->dest || block == way_out->dest)
            return yields_a_value(onward);
        if (block == block->loop_father->header)
            return false;
        gcond *test = test_of(block);
        if (has_effects(block) || (!test && !single_succ_p(block)))
            return false;
        onward = EDGE_SUCC(block, 0);
        if (!test)
            continue;
        if (may_be_same_exit(onward, way_out))
            onward = other_edge(onward);
        else if (!may_be_same_exit(other_edge(onward), way_out))
            return false;
        if (may_stand_for_several(test))
            return true;
    }
    return true;
}

} // namespace

bool has_effects(basic_block block, bool but_stores)
{
    for (gimple_stmt_iterator at = gsi_start_nondebug_after_labels_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
        if (!is_instrumentation(gsi_stmt(at)) &&
            (gimple_has_side_effects(gsi_stmt(at)) ||
             (!but_stores && gimple_vdef(gsi_stmt(at)) && !gimple_clobber_p(gsi_stmt(at)))))
            return true;
    return false;
}

bool may_run_unguarded(gcond *test)
{
    edge first = EDGE_SUCC(gimple_bb(test), 0);
    return may_turn_back(first, other_edge(first)) || may_turn_back(other_edge(first), first);
}

bool is_past_any_guard(edge earlier, edge later)
{
    edge way_out = other_edge(earlier);
    if (may_turn_back(way_out, earlier))
        return false;
    return !may_turn_back(earlier, way_out) ||
           (later != earlier && !may_be_same_exit(later, way_out) &&
            !may_turn_back(later, way_out));
}

} // namespace era
