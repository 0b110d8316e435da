#include "plugin/analyse.h"

#include "plugin/calls/callers.h"
#include "plugin/edit/keep_checks.h"
#include "plugin/edit/quiet/before_edit.h"
#include "plugin/edit/quiet/dead_ends.h"
#include "plugin/edit/quiet/judged_calls.h"
#include "plugin/findings/names.h"
#include "plugin/lower/lower.h"
#include "plugin/prepare/assumptions.h"
#include "plugin/settings/selection.h"
#include "plugin/verify/verify.h"

namespace era
{
namespace
{

unsigned act_on(shared_state &shared, model &m, const era_findings &findings)
{
    const options &settings = shared.settings;
    report &output = shared.output;
    /* A caller is analysed before inlining only for what its call sites know. */
    bool is_edited = !m.before_inlining || m.callers;
    std::vector<rewrite> rewrites;
    if (is_edited)
        rewrites = choose_rewrites(m, findings, settings);
    spare_judged_calls(m.fun, rewrites, m.before_inlining);
    if (rewrites.size() > shared.rewrites_left)
        rewrites.resize(shared.rewrites_left);
    shared.rewrites_left -= rewrites.size();
    if (is_edited && output.is_wanted())
        output.add_function(m, findings, rewrites);
    if (rewrites.empty() && !settings.verifies_premises)
        return 0;
    for (const rewrite &r : rewrites)
        statistics_counter_event(m.fun, rewrite_names[r.kind], 1);
    before_edit(m.fun, m.before_inlining);
    forget_local_ranges(rewrites);
    if (!settings.verify) {
        keep_facts_known(m.fun, rewrites, m.before_inlining);
        return apply_rewrites(m.fun, rewrites);
    }
    assertions list;
    free_dominance_info(CDI_DOMINATORS);
    assert_findings(rewrites, list);
    if (settings.verifies_premises) {
        assert_memory_facts(m, list);
        assert_static_ranges(m, list);
        assert_ideal_values(m.ideal_premises, list);
        assert_summaries(m, findings, list);
    }
    return list.finish(m.fun);
}

} // namespace

bool is_chosen(const options &settings, function *fun)
{
    return is_wanted(settings, fun) && (!fun->cfg || can_keep_checks(fun));
}

unsigned analyse(shared_state &shared, function *fun, bool is_late)
{
    const options &settings = shared.settings;
    report &output = shared.output;
    if (is_jumped_into(fun)) {
        output.add_skipped_function(fun, "the target of non-local jumps, so it was skipped");
        return 0;
    }
    if (!can_keep_checks(fun)) {
        output.add_skipped_function(fun,
                                    "one where an edit could lose a report, so it was skipped");
        return 0;
    }
    unsigned todo = is_late ? 0 : reveal_stated_bounds(fun);
    calculate_dominance_info(CDI_DOMINATORS);
    model m(fun, settings.level);
    m.after_loop_passes = is_late;
    m.trusts_branches = !is_late && may_trust_branches(fun);
    m.recalls_results = settings.crosses_calls;
    m.summarizes_result = settings.crosses_calls && !is_late && result_is_wanted(fun);
    lower_function(m);

    era_names names = marked_names_of(m);
    era_settings wanted = {settings.threshold,
                           settings.budget,
                           output.is_wanted() ? &names : nullptr,
                           !is_late && output.wants_kept_checks(),
                           !is_late && settings.invariants && settings.dump,
                           nullptr,
                           nullptr};
    snapshots states(m);
    if (!is_late && settings.invariants && settings.report_folder)
        states.watch(wanted);
    era_findings findings = era_analyze(&m.context, &m.flow, &wanted);
    output.add_invariants(m, findings, states);
    shared.second_look_wanted = !is_late && findings.has_state_machine;
    if (m.summarizes_result)
        record_result(fun, findings);
    todo |= act_on(shared, m, findings);
    era_release_findings(&findings);
    return todo;
}

void analyse_with_callers(shared_state &shared)
{
    learn_from_callers(
        shared.settings,
        {[&](function *fun) { return is_chosen(shared.settings, fun) && !is_jumped_into(fun); },
         [&](model &m, const era_findings &findings) { return act_on(shared, m, findings); },
         [&] { return shared.output.is_wanted(); }});
}

} // namespace era
