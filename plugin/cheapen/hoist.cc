/* A load behind a check stays in its loop, as GCC may not run it before the check has passed. So
 * the first trip, as far as the last such load, runs ahead of the loop, and later trips use its
 * values:
 *
 *     loop { check; p = v->data; rest }    becomes    check; p = v->data; loop { rest; check }
 */
#include "plugin/cheapen/cheapen.h"
#include "plugin/gimple/checks.h"
#include "plugin/lower/premises/alias.h"
#include "plugin/regions/region.h"
#include "plugin/words/describe.h"

#include <tree-inline.h>
#include <tree-into-ssa.h>
#include <tree-ssa.h>

namespace era
{
namespace
{

/* In half instructions for each trip: a load that is only compared is part of the comparison. */
const unsigned MIN_GAIN = 3;
const int MAX_COPIED = 40;

class first_trip
{
  public:
    explicit first_trip(class loop *loop);
    void verify(cheapening &job) const;
    void run_ahead();

    std::vector<gimple *> unchanging; /* loads, what is computed from them, and checks of that */
    unsigned gain = 0;

  private:
    bool is_unchanging(gimple *statement);
    bool survey(basic_block block);

    class loop *loop;
    std::vector<basic_block> blocks;
    std::vector<gimple *> writers;
    int size = 0;
    bool follows_check = false;
};

bool first_trip::is_unchanging(gimple *statement)
{
    bool is_load = gimple_assign_load_p(statement) && !gimple_vdef(statement);
    bool uses_load = false;
    for (tree name : names_used_by(statement)) {
        gimple *definition = SSA_NAME_DEF_STMT(name);
        bool is_new = contains(unchanging, definition);
        if (!is_new && gimple_bb(definition) && flow_bb_inside_loop_p(loop, gimple_bb(definition)))
            return false;
        uses_load |= is_new;
    }
    if (auto *test = dyn_cast<gcond *>(statement))
        return uses_load && failure_edge(test) && loop_exit_edge_p(loop, failure_edge(test)) &&
               !FLOAT_TYPE_P(TREE_TYPE(gimple_cond_lhs(test)));
    tree result = gimple_get_lhs(statement);
    if (!is_gimple_assign(statement) || TREE_CODE(result) != SSA_NAME ||
        SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result) || !is_supported_type(TREE_TYPE(result)) ||
        FLOAT_TYPE_P(TREE_TYPE(result)))
        return false;
    if (!is_load)
        return uses_load && !gimple_could_trap_p(statement);
    return follows_check && std::none_of(writers.begin(), writers.end(), [&](gimple *writer) {
               return may_change(writer, gimple_assign_rhs1(statement));
           });
}

unsigned gain_of(gimple *statement)
{
    if (is_a<gcond *>(statement))
        return 4;
    use_operand_p use = nullptr;
    gimple *user = nullptr;
    if (gimple_vuse(statement) && single_imm_use(gimple_get_lhs(statement), &use, &user) &&
        is_a<gcond *>(user))
        return 1;
    return gimple_assign_cast_p(statement) ? 0 : 2;
}

/* False where the part that may run ahead ends. A load is moved to the start of its block, so
 * nothing there may be observed to come first. */
bool first_trip::survey(basic_block block)
{
    blocks.push_back(block);
    for (gimple *statement : statements_of({block})) {
        size += estimate_num_insns(statement, &eni_size_weights);
        bool is_plain = is_gimple_assign(statement) || is_a<gcond *>(statement) ||
                        classify_check(statement) == CHECK_OVERFLOW;
        if (!is_plain || size > MAX_COPIED || gimple_has_side_effects(statement) ||
            stmt_can_throw_internal(cfun, statement) ||
            (cfun->can_throw_non_call_exceptions && gimple_vdef(statement)))
            return false;
        if (is_unchanging(statement)) {
            unchanging.push_back(statement);
            gain += gain_of(statement);
        }
    }
    follows_check |= test_of(block) && failure_edge(test_of(block));
    return true;
}

/* The only edge that stays in the loop, if it leads to a block of its own. */
edge onward_from(basic_block block)
{
    edge onward = nullptr;
    for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
        edge e = EDGE_SUCC(block, i);
        if (flow_bb_inside_loop_p(block->loop_father, e->dest) && std::exchange(onward, e))
            return nullptr;
    }
    return onward && single_pred_p(onward->dest) ? onward : nullptr;
}

first_trip::first_trip(class loop *loop) : loop(loop)
{
    basic_block *body = get_loop_body(loop);
    for (gimple *statement : statements_of({body, body + loop->num_nodes}))
        if (gimple_vdef(statement))
            writers.push_back(statement);
    free(body);
    for (basic_block block = loop->header; survey(block) && onward_from(block);)
        block = onward_from(block)->dest;
    /* The loop must go on from the last of them. */
    while (!unchanging.empty() && is_a<gcond *>(unchanging.back()) &&
           !onward_from(gimple_bb(unchanging.back()))) {
        gain -= gain_of(unchanging.back());
        unchanging.pop_back();
    }
    while (!unchanging.empty() && blocks.back() != gimple_bb(unchanging.back()))
        blocks.pop_back();
}

/* Each load must yield what it did on the trip before. */
void first_trip::verify(cheapening &job) const
{
    edge entry = EDGE_PRED(loop->header, EDGE_PRED(loop->header, 0)->src == loop->latch);
    auto carry = [&](tree first, tree later) {
        gphi *phi = create_phi_node(make_ssa_name(TREE_TYPE(later)), loop->header);
        add_phi_arg(phi, first, entry, UNKNOWN_LOCATION);
        add_phi_arg(phi, later, loop_latch_edge(loop), UNKNOWN_LOCATION);
        return gimple_phi_result(phi);
    };
    tree is_first = carry(boolean_true_node, boolean_false_node);
    for (gimple *load : unchanging) {
        if (!gimple_vuse(load))
            continue;
        tree value = gimple_assign_lhs(load);
        condition_builder code;
        tree holds = code.either(
            is_first, code.identical(carry(build_zero_cst(TREE_TYPE(value)), value), value));
        gimple *after = gimple_build_nop();
        gimple_stmt_iterator at = gsi_for_stmt(load);
        gsi_insert_after(&at, after, GSI_SAME_STMT);
        gimple_set_location(after, gimple_location(load));
        job.assert_before(after, code, holds);
    }
}

void first_trip::run_ahead()
{
    edge entry = EDGE_PRED(loop->header, EDGE_PRED(loop->header, 0)->src == loop->latch);
    std::vector<branch_check> checks;
    for (gimple *statement : unchanging)
        if (auto *test = dyn_cast<gcond *>(statement))
            checks.emplace_back(test);
    gimple *last = unchanging.back();
    edge onward =
        is_a<gcond *>(last) ? onward_from(blocks.back()) : split_block(blocks.back(), last);
    std::vector<std::pair<gimple *, basic_block>> moved;
    for (gimple *statement : unchanging)
        if (!is_a<gcond *>(statement)) {
            moved.emplace_back(statement, gimple_bb(statement));
            gimple_stmt_iterator at = gsi_for_stmt(statement);
            gsi_remove(&at, false);
        }
    std::vector<basic_block> copies = copy_blocks(blocks, loop_outer(loop));
    profile_probability first = entry->count().probability_in(loop->header->count);
    for (size_t i = 0; i < blocks.size(); i++) {
        copies[i]->count = blocks[i]->count.apply_probability(first);
        blocks[i]->count -= copies[i]->count;
        gimple_stmt_iterator start = gsi_after_labels(copies[i]);
        for (const auto &entry : moved)
            if (entry.second == blocks[i])
                gsi_insert_before(&start, entry.first, GSI_SAME_STMT);
    }
    flush_pending_stmts(redirect_edge_and_branch(entry, copies.front()));
    loop->header = onward->dest;
    loop->latch = onward->src;
    for (const branch_check &check : checks)
        rule_out(check.failure());
    mark_virtual_operands_for_renaming(cfun);
    update_ssa(TODO_update_ssa);
}

bool is_simple(class loop *loop)
{
    return loop_outer(loop) && !loop->inner && loop->latch &&
           EDGE_COUNT(loop->header->preds) == 2 && !bb_has_abnormal_pred(loop->header) &&
           !bb_has_eh_pred(loop->header);
}

} // namespace

void hoist_past_checks(cheapening &job)
{
    std::vector<class loop *> loops;
    for (gcond *check : job.hot_checks())
        if (is_simple(gimple_bb(check)->loop_father) &&
            !contains(loops, gimple_bb(check)->loop_father))
            loops.push_back(gimple_bb(check)->loop_father);
    for (class loop *loop : loops) {
        calculate_dominance_info(CDI_DOMINATORS);
        first_trip start(loop);
        auto text = [&] {
            std::string places;
            for (gimple *load : start.unchanging)
                if (gimple_vuse(load))
                    places +=
                        (places.empty() ? "`" : ", `") + describe(gimple_assign_rhs1(load)) + "`";
            return "loaded " + places + " on the loop's first trip only";
        };
        if (start.gain < MIN_GAIN || !job.begin(REWRITE_HOISTING, start.unchanging.front(), text))
            continue;
        if (job.settings.verify)
            start.verify(job);
        else
            start.run_ahead();
    }
}

} // namespace era
