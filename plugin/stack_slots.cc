#include "plugin/stack_slots.h"

#include "plugin/statements.h"

#include <gimple-walk.h>

namespace era
{
namespace
{

bool note_address(gimple * /*statement*/, tree base, tree /*operand*/, void *held)
{
    static_cast<hash_set<tree> *>(held)->add(get_base_address(base));
    return false;
}

/* The variables whose address a value holds. A call with effects is made anew in each life. */
void find_held_addresses(function *fun, hash_set<tree> &held)
{
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
            walk_stmt_load_store_addr_ops(at.phi(), &held, nullptr, nullptr, note_address);
    for_each_statement(fun, [&](gimple *statement) {
        if (!is_a<gcond *>(statement) && !(is_gimple_call(statement) && gimple_vdef(statement)))
            walk_stmt_load_store_addr_ops(statement, &held, nullptr, nullptr, note_address);
    });
}

/* Whether some run passes two of these clobbers, or one of them twice. */
bool has_second_life(const std::vector<gimple *> &clobbers)
{
    hash_set<basic_block> ends;
    std::vector<basic_block> blocks;
    for (gimple *clobber : clobbers)
        if (ends_storage(clobber)) {
            if (ends.add(gimple_bb(clobber)))
                return true;
            blocks.push_back(gimple_bb(clobber));
        }
    hash_set<basic_block> seen;
    for (size_t next = 0; next < blocks.size(); next++)
        for (unsigned i = 0; i < EDGE_COUNT(blocks[next]->succs); i++) {
            basic_block block = EDGE_SUCC(blocks[next], i)->dest;
            if (ends.contains(block))
                return true;
            if (!seen.add(block))
                blocks.push_back(block);
        }
    return false;
}

} // namespace

unsigned keep_stack_slots_apart(function *fun)
{
    std::map<unsigned, std::vector<gimple *>> clobbers; /* by DECL_UID */
    for_each_statement(fun, [&](gimple *statement) {
        tree variable = gimple_clobber_p(statement) ? gimple_assign_lhs(statement) : NULL_TREE;
        if (variable && VAR_P(variable) && TREE_ADDRESSABLE(variable))
            clobbers[DECL_UID(variable)].push_back(statement);
    });
    if (clobbers.empty())
        return 0;
    hash_set<tree> held;
    find_held_addresses(fun, held);
    unsigned todo = 0;
    for (const auto &entry : clobbers)
        if (held.contains(gimple_assign_lhs(entry.second[0])) && has_second_life(entry.second)) {
            for (gimple *clobber : entry.second)
                remove_statement(clobber);
            todo = TODO_cleanup_cfg;
        }
    return todo;
}

} // namespace era
