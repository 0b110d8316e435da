#include "plugin/gimple/unreachable.h"

#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

namespace era
{

/* GCC may have put other code there since. */
bool is_dead_end(basic_block block)
{
    if (EDGE_COUNT(block->succs) || block->index < NUM_FIXED_BLOCKS)
        return false;
    for (gimple *statement : statements_of({block}))
        if (gimple_has_side_effects(statement) && !gimple_clobber_p(statement))
            return is_mark(statement, MARK_DEAD_END);
    return false;
}

bool has_dead_end(const gcond *test)
{
    return is_dead_end(EDGE_SUCC(gimple_bb(test), 0)->dest) ||
           is_dead_end(EDGE_SUCC(gimple_bb(test), 1)->dest);
}

bool breaks_assumption(edge e)
{
    basic_block end = e->dest;
    if (single_succ_p(end) && gsi_end_p(gsi_start_nondebug_after_labels_bb(end)))
        end = single_succ(end);
    return (e->flags & (EDGE_TRUE_VALUE | EDGE_FALSE_VALUE)) && !EDGE_COUNT(end->succs) &&
           end->index >= NUM_FIXED_BLOCKS &&
           (gimple_seq_unreachable_p(bb_seq(end)) || is_dead_end(end));
}

bool is_assumption(const gimple *statement)
{
    return gimple_code(statement) == GIMPLE_COND &&
           (breaks_assumption(EDGE_SUCC(gimple_bb(statement), 0)) ||
            breaks_assumption(EDGE_SUCC(gimple_bb(statement), 1)));
}

} // namespace era
