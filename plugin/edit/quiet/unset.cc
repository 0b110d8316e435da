#include "plugin/edit/quiet/unset.h"

#include "plugin/gimple/interner.h"
#include "plugin/gimple/statements.h"
#include "plugin/lower/premises/ideal.h"

#include <tree-ssa.h>

namespace era
{
namespace
{

const size_t MAX_SLICE = 24, MAX_TESTS = 64, MAX_VISITS = 4096;

std::vector<tree> sources_of(gimple *test)
{
    return slice_of(names_used_by(test), MAX_SLICE, is_computation);
}

/* Bits for less, equal and greater: the outcomes of comparing integers that lead along the edge. */
unsigned outcomes_on(edge e)
{
    static const std::map<tree_code, unsigned> bits = {{LT_EXPR, 1}, {EQ_EXPR, 2}, {LE_EXPR, 3},
                                                       {GT_EXPR, 4}, {NE_EXPR, 5}, {GE_EXPR, 6}};
    unsigned when_true = bits.at(gimple_cond_code(test_of(e->src)));
    return e->flags & EDGE_TRUE_VALUE ? when_true : 7 - when_true;
}

bool compares_integers(const gcond *test)
{
    return test && (INTEGRAL_TYPE_P(TREE_TYPE(gimple_cond_lhs(test))) ||
                    POINTER_TYPE_P(TREE_TYPE(gimple_cond_lhs(test))));
}

/* Whether some value takes all the edges, whose tests compare it with constants. If there is one,
 * it is next to one of those. */
bool have_common_value(const std::vector<edge> &edges)
{
    auto constant = [](edge e) { return gimple_cond_rhs(test_of(e->src)); };
    for (edge near : edges)
        for (int offset : {-1, 0, 1}) {
            widest_int value = wi::to_widest(constant(near)) + offset;
            auto takes = [&](edge e) {
                return outcomes_on(e) >> (1 + wi::cmps(value, wi::to_widest(constant(e)))) & 1;
            };
            if (wi::fits_to_tree_p(value, TREE_TYPE(constant(near))) &&
                std::all_of(edges.begin(), edges.end(), takes))
                return true;
        }
    return false;
}

/* The tests that decide whether a PHI is entered by the edge on which its variable is unset. */
class unset_path
{
  public:
    explicit unset_path(edge way);

    /* Whether the edge can be taken after that path, for all that GCC can tell. */
    bool allows(edge e);

  private:
    std::vector<std::pair<gimple *, edge>> tests; /* the edge is null if there are several ways */
    std::vector<std::vector<tree>> sources;       /* by test */
};

unset_path::unset_path(edge way)
{
    hash_map<basic_block, edge> taken;
    taken.put(way->src, way);
    for (basic_block block = way->src; block;
         block = get_immediate_dominator(CDI_DOMINATORS, block))
        if (single_pred_p(block))
            taken.put(single_pred(block), single_pred_edge(block));
    std::vector<basic_block> before(1, way->src);
    hash_set<basic_block> seen;
    for (size_t next = 0; next < before.size() && tests.size() < MAX_TESTS; next++) {
        basic_block block = before[next];
        gimple *last = gsi_stmt(gsi_last_bb(block));
        if (last && (is_a<gcond *>(last) || is_a<gswitch *>(last))) {
            tests.emplace_back(last, taken.get(block) ? *taken.get(block) : nullptr);
            sources.push_back(sources_of(last));
        }
        for (unsigned i = 0; i < EDGE_COUNT(block->preds); i++)
            if (!seen.add(EDGE_PRED(block, i)->src))
                before.push_back(EDGE_PRED(block, i)->src);
    }
}

bool is_flag(tree name)
{
    auto *phi = dyn_cast<gphi *>(SSA_NAME_DEF_STMT(name));
    return phi && !is_loop_counter(phi);
}

bool unset_path::allows(edge e)
{
    gimple *test = gsi_stmt(gsi_last_bb(e->src));
    if (!test || (!is_a<gcond *>(test) && !is_a<gswitch *>(test)))
        return true;
    std::vector<tree> own = sources_of(test);
    if (std::any_of(own.begin(), own.end(), is_flag))
        return false;
    std::vector<edge> alike(1, e);
    unsigned outcomes = 7;
    for (size_t i = 0; i < tests.size(); i++) {
        if (std::find_first_of(own.begin(), own.end(), sources[i].begin(), sources[i].end()) ==
            own.end())
            continue;
        edge earlier = tests[i].second;
        if (!earlier || !compares_integers(test_of(e->src)) || !test_of(earlier->src) ||
            gimple_op(test, 0) != gimple_op(tests[i].first, 0))
            return false;
        if (TREE_CODE(gimple_op(test, 1)) == INTEGER_CST &&
            TREE_CODE(gimple_op(tests[i].first, 1)) == INTEGER_CST)
            alike.push_back(earlier);
        else if (gimple_op(test, 1) == gimple_op(tests[i].first, 1))
            outcomes &= outcomes_on(earlier) & outcomes_on(e);
        else
            return false;
    }
    return outcomes && (alike.size() == 1 || have_common_value(alike));
}

/* GCC may yet sink a computation to where its result is used, so that is followed instead. */
bool is_used_in(tree name, basic_block block, const std::function<void(basic_block, tree)> &follow)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        gimple *user = USE_STMT(use);
        if (gimple_bb(user) != block || is_a<gphi *>(user) || is_gimple_debug(user))
            continue;
        if (!is_computation(user))
            return true;
        follow(block, gimple_assign_lhs(user));
    }
    return false;
}

/* Follows the unset value from the PHI, through further ones, along the edges that are allowed. */
bool is_used_unguarded(gphi *start, edge way)
{
    unset_path path(way);
    std::vector<std::pair<basic_block, tree>> places(1, {way->dest, gimple_phi_result(start)});
    interner seen;
    auto add = [&](basic_block block, tree name) {
        if (seen.number(word(block), word(name)) + 1 == places.size())
            places.emplace_back(block, name);
    };
    for (size_t next = 0; next < places.size() && next < MAX_VISITS; next++) {
        basic_block block = places[next].first;
        tree name = places[next].second;
        if (is_used_in(name, block, add))
            return true;
        for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
            edge e = EDGE_SUCC(block, i);
            if (!path.allows(e))
                continue;
            if (e->dest != gimple_bb(SSA_NAME_DEF_STMT(name)))
                add(e->dest, name);
            for (gphi_iterator at = gsi_start_phis(e->dest); !gsi_end_p(at); gsi_next(&at))
                if (PHI_ARG_DEF_FROM_EDGE(at.phi(), e) == name)
                    add(e->dest, gimple_phi_result(at.phi()));
        }
    }
    return false;
}

bool is_unset(tree value)
{
    return TREE_CODE(value) == SSA_NAME && ssa_undefined_value_p(value, false);
}

} // namespace

void spare_guarded_variables(function *fun)
{
    if (!warn_maybe_uninitialized && !warn_uninitialized)
        return;
    calculate_dominance_info(CDI_DOMINATORS);
    std::vector<tree> unset;
    hash_set<tree> exposed;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (gphi_iterator at = gsi_start_nonvirtual_phis(block); !gsi_end_p(at);
             gsi_next_nonvirtual_phi(&at))
            for (unsigned i = 0; i < gimple_phi_num_args(at.phi()); i++) {
                tree value = gimple_phi_arg_def(at.phi(), i);
                if (!is_unset(value) || exposed.contains(value))
                    continue;
                unset.push_back(value);
                if (is_used_unguarded(at.phi(), gimple_phi_arg_edge(at.phi(), i)))
                    exposed.add(value);
            }
    for (tree value : unset)
        if (!exposed.contains(value))
            silence_uninitialized(value);
}

} // namespace era
