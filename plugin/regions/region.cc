#include "plugin/regions/region.h"

#include "plugin/gimple/statements.h"

#include <cfgloopmanip.h>

namespace era
{

region::region(class loop *loop) : loop(loop), head(loop->header)
{
    std::vector<int> order(n_basic_blocks_for_fn(cfun));
    auto_bitmap exits;
    for (edge e : get_loop_exit_edges(loop))
        bitmap_set_bit(exits, e->dest->index);
    int count = rev_post_order_and_mark_dfs_back_seme(cfun, loop_preheader_edge(loop), exits, false,
                                                      order.data(), nullptr);
    for (int i = 0; i < count; i++)
        body.push_back(BASIC_BLOCK_FOR_FN(cfun, order[i]));
}

region::region(std::vector<basic_block> blocks) : head(blocks.front()), body(std::move(blocks))
{
    for (basic_block block : body)
        numbers.insert(block->index);
}

bool region::contains(basic_block block) const
{
    return loop ? flow_bb_inside_loop_p(loop, block) : numbers.count(block->index);
}

edge region::entry() const
{
    return loop ? loop_preheader_edge(loop) : single_pred_edge(head);
}

tree region::memory_on_entry() const
{
    auto is_earlier = [&](tree state) {
        return state &&
               (SSA_NAME_IS_DEFAULT_DEF(state) || !contains(gimple_bb(SSA_NAME_DEF_STMT(state))));
    };
    for (basic_block block : body) {
        gphi *phi = get_virtual_phi(block);
        for (unsigned i = 0; phi && i < gimple_phi_num_args(phi); i++)
            if (is_earlier(gimple_phi_arg_def(phi, i)))
                return gimple_phi_arg_def(phi, i);
        for (gimple *statement : statements_of({block}))
            if (is_earlier(gimple_vuse(statement)))
                return gimple_vuse(statement);
    }
    return NULL_TREE;
}

bool region::may_precede(gimple *first, gimple *second) const
{
    if (loop || precedes_in_block(first, second))
        return true;
    std::vector<basic_block> pending(1, gimple_bb(second));
    hash_set<basic_block> seen;
    while (!pending.empty()) {
        basic_block block = pending.back();
        pending.pop_back();
        for (unsigned i = 0; block != head && i < EDGE_COUNT(block->preds); i++)
            if (!seen.add(EDGE_PRED(block, i)->src))
                pending.push_back(EDGE_PRED(block, i)->src);
    }
    return seen.contains(gimple_bb(first));
}

std::vector<basic_block> copy_blocks(std::vector<basic_block> blocks, class loop *outer)
{
    std::vector<basic_block> copies(blocks.size());
    class loop *base = blocks.front()->loop_father;
    initialize_original_copy_tables();
    set_loop_copy(base, outer);
    for (basic_block block : blocks)
        if (block == block->loop_father->header && loop_outer(block->loop_father) == base)
            duplicate_subloops(block->loop_father, duplicate_loop(block->loop_father, outer));
    copy_bbs(blocks.data(), blocks.size(), copies.data(), nullptr, 0, nullptr, base, blocks.back(),
             false);
    add_phi_args_after_copy(copies.data(), copies.size(), nullptr);
    free_original_copy_tables();
    free_dominance_info(CDI_DOMINATORS);
    loops_state_set(LOOPS_NEED_FIXUP);
    return copies;
}

} // namespace era
