#include "plugin/edit/stack_slots.h"

#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

#include <gimple-walk.h>

namespace era
{
namespace
{

struct variable {
    tree declaration;
    std::vector<gimple *> clobbers, takers, marks; /* a taker puts the address into a value */
};

/* By DECL_UID. */
typedef std::map<unsigned, variable> variable_table;

bool note_address(gimple *statement, tree object, tree /*operand*/, void *table)
{
    variable_table &variables = *static_cast<variable_table *>(table);
    tree base = get_base_address(object);
    auto found = base && VAR_P(base) ? variables.find(DECL_UID(base)) : variables.end();
    if (found != variables.end())
        (is_mark(statement, MARK_USE) ? found->second.marks : found->second.takers)
            .push_back(statement);
    return false;
}

variable_table find_variables(function *fun)
{
    variable_table variables;
    for_each_statement(fun, [&](gimple *statement) {
        tree place = gimple_clobber_p(statement) ? gimple_assign_lhs(statement) : NULL_TREE;
        if (place && VAR_P(place) && TREE_ADDRESSABLE(place)) {
            variables[DECL_UID(place)].declaration = place;
            variables[DECL_UID(place)].clobbers.push_back(statement);
        }
    });
    if (variables.empty())
        return variables;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
            walk_stmt_load_store_addr_ops(at.phi(), &variables, nullptr, nullptr, note_address);
    /* A call with effects is made anew in each life. */
    for_each_statement(fun, [&](gimple *statement) {
        if (!is_a<gcond *>(statement) && !(is_gimple_call(statement) && gimple_vdef(statement)))
            walk_stmt_load_store_addr_ops(statement, &variables, nullptr, nullptr, note_address);
    });
    return variables;
}

/* Those of `targets` that some run may get to after one of `sources`. */
std::vector<gimple *> reached(const std::vector<gimple *> &sources,
                              const std::vector<gimple *> &targets)
{
    hash_set<basic_block> entered;
    std::vector<basic_block> blocks;
    for (gimple *source : sources)
        blocks.push_back(gimple_bb(source));
    for (size_t next = 0; next < blocks.size(); next++)
        for (unsigned i = 0; i < EDGE_COUNT(blocks[next]->succs); i++)
            if (!entered.add(EDGE_SUCC(blocks[next], i)->dest))
                blocks.push_back(EDGE_SUCC(blocks[next], i)->dest);
    std::vector<gimple *> found;
    for (gimple *target : targets)
        if (entered.contains(gimple_bb(target)) ||
            std::any_of(sources.begin(), sources.end(),
                        [&](gimple *source) { return precedes_in_block(source, target); }))
            found.push_back(target);
    return found;
}

/* Outside the loops in which the variable lives on, so that those can still be vectorized. */
gimple_stmt_iterator place_for_mark(gimple *taker, const variable &v)
{
    basic_block block = gimple_bb(taker);
    auto ends_in = [&](class loop *loop) {
        return std::any_of(v.clobbers.begin(), v.clobbers.end(), [&](gimple *clobber) {
            return flow_bb_inside_loop_p(loop, gimple_bb(clobber));
        });
    };
    while (!ends_in(block->loop_father))
        block = get_immediate_dominator(CDI_DOMINATORS, block->loop_father->header);
    if (block == gimple_bb(taker) || block->index < NUM_FIXED_BLOCKS)
        return is_a<gphi *>(taker) ? gsi_after_labels(gimple_bb(taker)) : gsi_for_stmt(taker);
    gimple_stmt_iterator last = gsi_last_bb(block);
    if (!gsi_end_p(last) && !stmt_ends_bb_p(gsi_stmt(last)))
        gsi_next(&last);
    return last;
}

} // namespace

void keep_variables_named(function *fun)
{
    for (const auto &entry : find_variables(fun)) {
        const variable &v = entry.second;
        if (v.takers.empty() || !v.marks.empty())
            continue;
        calculate_dominance_info(CDI_DOMINATORS);
        for (gimple *taker : reached(reached(v.takers, v.clobbers), v.takers)) {
            gimple_stmt_iterator at = place_for_mark(taker, v);
            gsi_insert_before(&at, build_mark(MARK_USE, build_fold_addr_expr(v.declaration)),
                              GSI_SAME_STMT);
        }
    }
}

void keep_storage_alive(function *fun)
{
    std::vector<gimple *> clobbers;
    for_each_statement(fun, [&](gimple *statement) {
        tree place = gimple_clobber_p(statement) ? gimple_assign_lhs(statement) : NULL_TREE;
        if (place && VAR_P(place) && TREE_ADDRESSABLE(place) && leaves_storage(statement))
            clobbers.push_back(statement);
    });
    for (gimple *clobber : clobbers)
        remove_statement(clobber);
}

} // namespace era
