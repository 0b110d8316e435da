#include "plugin/cheapen/cheapen.h"

#include "plugin/gimple/checks.h"
#include "plugin/words/describe.h"

#include <predict.h>

namespace era
{

bool cheapening::begin(rewrite_kind kind, gimple *place, const std::function<std::string()> &text)
{
    if (settings.disabled[kind] || !allowed)
        return false;
    allowed--;
    has_edited = true;
    output.add_rewrite(kind, place, text);
    statistics_counter_event(fun, rewrite_names[kind], 1);
    return true;
}

void cheapening::assert_before(gimple *place, condition_builder &code, tree condition)
{
    gimple_stmt_iterator at = gsi_for_stmt(place);
    gsi_insert_seq_before(&at, code.sequence, GSI_SAME_STMT);
    claims.add_finding(condition, location_of(site{place, site::WHOLE}));
}

std::vector<gcond *> cheapening::hot_checks() const
{
    std::vector<gcond *> checks;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        if (test_of(block) && failure_edge(test_of(block)) && optimize_bb_for_speed_p(block) &&
            !is_in_fallback(block))
            checks.push_back(test_of(block));
    return checks;
}

unsigned cheapening::run()
{
    share_failures(*this);
    for (auto *step : {hoist_past_checks, merge_two_sided_checks, compare_lengths_in_bytes}) {
        if (hot_checks().empty())
            break;
        calculate_dominance_info(CDI_DOMINATORS);
        if (loops_state_satisfies_p(LOOPS_NEED_FIXUP))
            fix_loop_structure(nullptr);
        step(*this);
    }
    if (!has_edited)
        return 0;
    free_dominance_info(CDI_DOMINATORS);
    return TODO_cleanup_cfg | (settings.verify ? claims.finish(fun) : 0);
}

} // namespace era
