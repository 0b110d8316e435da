/* What the passes tell the report, as findings. output.cc has what becomes of those. */
#include "plugin/report/report.h"

#include "plugin/counts/survivors.h"
#include "plugin/findings/actions.h"
#include "plugin/words/describe.h"
#include "plugin/words/reasons.h"
#include "plugin/words/requirement.h"

#include <dumpfile.h>

namespace era
{
namespace
{

finding finding_for(const rewrite &r, const options &settings)
{
    return new_finding(rewrite_names[r.kind], location_of(r.place),
                       action_of(r, settings.internals), era_string(&r.finding->reason));
}

finding finding_for_unproved(site place, const era_finding &doubt)
{
    std::string text = "could not prove that " + requirement(place.statement);
    std::string trap = misleading_test_before(place.statement);
    return new_finding("kept", location_of(place), trap.empty() ? text : text + ": " + trap,
                       trap.empty() ? era_string(&doubt.reason) : "");
}

/* For a check that was neither proved nor left open: it was cut off, or never decided. */
finding finding_for_unjudged(site place, bool is_unreachable)
{
    std::string check = "the check that " + requirement(place.statement);
    if (is_unreachable)
        return new_finding("unreachable", location_of(place), "removed " + check,
                           "no run reaches it");
    return new_finding("kept", location_of(place), "left " + check);
}

/* Only the first block of an unreachable region is worth a line. */
bool starts_region(const model &m, const era_finding &dead, const era_finding *previous)
{
    return location_of(m.blocks[dead.source]) &&
           (!previous || previous->kind != ERA_FOUND_UNREACHABLE);
}

gimple *first_check_of(const region &area)
{
    std::vector<gimple *> statements = statements_of(area.body);
    auto first = std::find_if(statements.begin(), statements.end(), is_guardable_check);
    return first == statements.end() ? statements.back() : *first;
}

} // namespace

void report::add_invariant(const model &m, const era_finding &invariant)
{
    finding news = new_finding("invariant", location_of(m.blocks[invariant.source]),
                               without_marks(era_string(&invariant.reason)));
    news = placed(news);
    if (settings.dump && news.location && !news.places.empty())
        pending += line_for(news) + "\n";
}

void report::add_unreachable_code(const model &m, const era_findings &found,
                                  hash_set<basic_block> &unreachable)
{
    for (uint32_t i = 0; i < found.count; i++) {
        const era_finding &dead = found.at[i];
        if (dead.kind != ERA_FOUND_UNREACHABLE)
            continue;
        basic_block block = m.blocks[dead.source];
        unreachable.add(block);
        bool is_reported = leads_to_handler(block) ||
                           (single_pred_p(block) &&
                            safe_dyn_cast<gswitch *>(gsi_stmt(gsi_last_bb(single_pred(block)))));
        if (!is_reported && starts_region(m, dead, i ? &found.at[i - 1] : nullptr))
            note(new_finding("unreachable", location_of(block), "no run reaches this code"));
    }
}

/* Gives each check one entry. A check in code that the rewrites cut off is removed with it. */
void report::add_outcomes(const model &m, const era_findings &found,
                          const std::vector<rewrite> &rewrites)
{
    hash_map<gimple *, const rewrite *> removed;
    hash_map<gimple *, const era_finding *> open;
    hash_set<basic_block> unreachable;
    bool cuts_edges = false;
    for (const rewrite &r : rewrites) {
        cuts_edges |= is_ctrl_stmt(r.place.statement);
        if (r.kind == REWRITE_CHECK && counts_as_check(r.place.statement))
            removed.put(r.place.statement, &r);
        else if (r.kind != REWRITE_CHECK || settings.internals)
            note_rewrite(finding_for(r, settings));
    }
    if (cuts_edges)
        add_unreachable_code(m, found, unreachable);
    for (uint32_t i = 0; i < found.count; i++)
        if (found.at[i].kind == ERA_FOUND_OPEN)
            open.put(m.sites[found.at[i].source].statement, &found.at[i]);

    std::vector<finding> checks;
    for (const site &place : m.sites) {
        gimple *check = place.statement;
        if (!check || place.index != site::WHOLE || !counts_as_check(check))
            continue;
        const rewrite **removal = removed.get(check);
        const era_finding **doubt = open.get(check);
        bool is_gone = removal || unreachable.contains(gimple_bb(check));
        finding news = with_fate(removal ? finding_for(**removal, settings)
                                 : doubt ? finding_for_unproved(place, **doubt)
                                         : finding_for_unjudged(place, is_gone),
                                 is_gone ? FATE_REMOVED : FATE_KEPT, check);
        news = placed(news);
        if (removal)
            remark(MSG_OPTIMIZED_LOCATIONS, news);
        /* What stays before inlining is judged again after it. */
        if (is_gone || !m.before_inlining)
            checks.push_back(news);
    }
    open_function();
    if (m.after_loop_passes)
        findings.revise(checks);
    else
        for (const finding &news : checks)
            findings.add(news);
}

void report::add_function(const model &m, const era_findings &found,
                          const std::vector<rewrite> &rewrites)
{
    has_analysed = true;
    for (const rewrite &r : rewrites)
        counts[r.kind]++;
    add_outcomes(m, found, rewrites);
    for (uint32_t i = 0; i < found.count; i++)
        if (found.at[i].kind == ERA_FOUND_INVARIANT)
            add_invariant(m, found.at[i]);
    if (found.thoroughness == ERA_HURRIED)
        add_skipped_function(m.fun, "over its budget, so some facts were forgotten");
    if (found.thoroughness == ERA_STOPPED)
        add_skipped_function(m.fun, "too costly, so part or all of it was skipped");
    if (m.before_inlining)
        close_function(false);
}

/* Short of the fixpoint, a state need not be an invariant. */
void report::add_invariants(const model &m, const era_findings &found, snapshots &states)
{
    for (uint32_t block = 0; block < m.blocks.size() && found.thoroughness != ERA_STOPPED;
         block++) {
        std::vector<std::string> texts = states.states_of(block);
        if (texts.empty())
            continue;
        open_function();
        outcomes.add_invariant(m.blocks[block], texts);
    }
}

void report::add_skipped_function(function *fun, const char *why)
{
    if (is_wanted())
        note(new_finding("limit", DECL_SOURCE_LOCATION(fun->decl),
                         quoted(describe(fun->decl)) + " is " + why));
}

unsigned report::add_versioned(const region &area, const std::vector<gassign *> &tests,
                               const std::vector<rewrite> &rewrites)
{
    if (!is_wanted())
        return NO_COUNTER;
    rewrite_kind kind = area.loop ? REWRITE_VERSIONING : REWRITE_REGION;
    counts[kind]++;
    std::string subject = area.loop ? "the loop" : "the code from here on";
    site place = {area.loop ? exit_of(area.loop) : first_check_of(area), site::WHOLE};
    finding guard =
        new_finding(rewrite_names[kind], location_of(place),
                    tests.empty() ? subject + " needs no guard"
                                  : "copied " + subject + "; the copy with fewer checks runs if ");
    if (!tests.empty())
        guard.text += condition_of_guard(tests, settings.internals, room_after(placed(guard)));
    if (settings.counts && !tests.empty())
        guard.counter = std::exchange(counters, counters + 2);
    guard.guard = ++guards;
    note_rewrite(guard);
    bool is_copied = !tests.empty() || settings.internals;
    for (const rewrite &r : rewrites) {
        bool is_check = r.kind == REWRITE_CHECK && counts_as_check(r.place.statement);
        if (!is_check &&
            !(settings.internals && (r.kind == REWRITE_CHECK || r.kind == REWRITE_COMPARISON)))
            continue;
        const char *where = !is_copied ? "" : area.loop ? " in the loop's copy" : " in the copy";
        finding news = new_finding(is_copied ? "guarded" : rewrite_names[r.kind],
                                   location_of(r.place), action_of(r, settings.internals) + where);
        news.guard = guard.guard;
        check_fate fate = is_copied ? FATE_GUARDED : FATE_REMOVED;
        note_rewrite(is_check ? with_fate(news, fate, r.place.statement) : news, is_check);
    }
    return guard.counter;
}

void report::add_unversioned_loop(class loop *loop, const char *why)
{
    if (is_wanted())
        note(new_finding("unversioned", location_of(site{exit_of(loop), site::WHOLE}),
                         "left the loop with its checks", why));
}

void report::add_repetition(class loop *loop, const std::vector<branch_check> &checks)
{
    add_rewrite(REWRITE_REPETITION, exit_of(loop), [] {
        return "copied the loop; the copy with fewer checks runs once the loop has run to its end";
    });
    for (size_t i = 0; i < checks.size() && is_wanted(); i++) {
        gcond *test = checks[i].test;
        finding news =
            new_finding("guarded", location_of(site{test, site::WHOLE}),
                        "removed the check that " + requirement(test, !checks[i].fails_if_true) +
                            " in the loop's copy");
        bool is_check = counts_as_check(test);
        note_rewrite(is_check ? with_fate(news, FATE_GUARDED, test) : news, is_check);
    }
}

void report::add_rewrite(rewrite_kind kind, gimple *place, const std::function<std::string()> &text)
{
    if (!is_wanted())
        return;
    counts[kind]++;
    std::string words = text();
    if (!settings.internals && !is_source_language(words))
        words = kind == REWRITE_HOISTING
                    ? "loaded what does not change on the loop's first trip only"
                : kind == REWRITE_STUB ? "shared the report of a failure with its copies"
                                       : "gave the check a cheaper form";
    note_rewrite(new_finding(rewrite_names[kind], location_of(site{place, site::WHOLE}), words));
}

void report::add_discount(function *fun, int checked_size, int unchecked_size)
{
    counts[REWRITE_INLINING]++;
    if (!settings.dump)
        return;
    finding news = placed(
        new_finding(rewrite_names[REWRITE_INLINING], DECL_SOURCE_LOCATION(fun->decl),
                    "left the checks of " + quoted(describe(fun->decl)) +
                        " out of its size: the inliner counts " + std::to_string(unchecked_size) +
                        ", not " + std::to_string(checked_size)));
    if (!news.places.empty())
        pending += line_for(news) + "\n";
    flush();
}

} // namespace era
