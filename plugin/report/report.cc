#include "plugin/report/report.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/describe.h"
#include "plugin/report/report_file.h"

#include <dumpfile.h>

namespace era
{
namespace
{

std::string quoted(const std::string &code)
{
    return "`" + code + "`";
}

/* One finding is one line, whatever a file name or a string contains. */
std::string on_one_line(std::string text)
{
    for (char &c : text)
        c = ISCNTRL(c) ? '?' : c;
    return text;
}

std::string requirement(gcond *test, bool outcome)
{
    return quoted(describe_test(test, outcome));
}

/* What must hold for a check to pass. */
std::string requirement(gimple *check)
{
    if (auto *test = dyn_cast<gcond *>(check))
        return requirement(test, !branch_check(test).fails_if_true);
    auto *call = as_a<gcall *>(check);
    switch (classify_check(call)) {
    case CHECK_ARITHMETIC:
    case CHECK_OVERFLOW:
        return quoted(describe_computation(call)) + " does not overflow";
    case CHECK_NULL:
        return quoted(describe(gimple_call_arg(call, 0))) + " is non-null and aligned";
    case CHECK_POINTER:
        return quoted(describe(gimple_call_arg(call, 0))) + " plus " +
               quoted(describe(gimple_call_arg(call, 1))) + " does not wrap";
    default: {
        limit_operands operands = limit_of_check(call);
        const char *lower = TYPE_UNSIGNED(TREE_TYPE(operands.value)) ? "" : "0 <= ";
        return quoted(lower + describe(operands.value) +
                      (operands.code == LT_EXPR ? " < " : " <= ") + describe(operands.limit));
    }
    }
}

std::string label_text(gswitch *choice, int label)
{
    tree entry = gimple_switch_label(choice, label);
    std::string range = !label ? "the default" : "case " + describe(CASE_LOW(entry));
    if (CASE_HIGH(entry))
        range += " ... " + describe(CASE_HIGH(entry));
    return range + " of the switch on " + quoted(describe(gimple_switch_index(choice)));
}

std::string action(const rewrite &r)
{
    gimple *statement = r.place.statement;
    switch (r.kind) {
    case REWRITE_BRANCH:
        return "folded " + quoted(describe_test(as_a<gcond *>(statement))) +
               (r.finding->outcome ? " to true" : " to false");
    case REWRITE_SWITCH:
        return "removed " + label_text(as_a<gswitch *>(statement), r.place.index);
    case REWRITE_CHECK:
        return "removed the check that " +
               (is_a<gcond *>(statement) ? requirement(as_a<gcond *>(statement), r.finding->outcome)
                                         : requirement(statement));
    case REWRITE_COMPARISON:
        return "folded " + quoted(describe_computation(statement)) +
               (integer_zerop(r.value) ? " to false" : " to true");
    case REWRITE_STORE:
        return "removed the store of " + quoted(describe(gimple_assign_rhs1(statement))) + " to " +
               quoted(describe(gimple_assign_lhs(statement)));
    case REWRITE_ASSIGNMENT:
        return "removed the assignment to " + quoted(describe(replaced_name(r.place))) +
               " and used " + quoted(describe(r.value));
    default: {
        bool computes = r.place.index == site::WHOLE && gimple_code(statement) != GIMPLE_PHI;
        return "replaced " +
               quoted(computes ? describe_computation(statement)
                               : describe(replaced_name(r.place))) +
               " by " + quoted(describe(r.value));
    }
    }
}

/* A branch on the flag of an overflow test is that same check, not another. */
bool counts_as_check(gimple *statement)
{
    auto *test = dyn_cast<gcond *>(statement);
    if (!test)
        return classify_check(statement);
    tree flag = gimple_cond_lhs(test);
    gimple *definition = TREE_CODE(flag) == SSA_NAME ? SSA_NAME_DEF_STMT(flag) : nullptr;
    if (definition && is_gimple_assign(definition) &&
        gimple_assign_rhs_code(definition) == IMAGPART_EXPR)
        return false;
    return failure_edge(test);
}

/* Where the code that was inlined here stands in the function being compiled. */
std::string inlining_note(location_t location)
{
    std::vector<location_t> calls = inlined_calls(location);
    return calls.empty() ? "" : " (inlined at " + describe_location(calls.back()) + ")";
}

std::string sentence(const entry &news)
{
    const char *link = strcmp(news.kind, "kept") != 0 ? ", because " : ", knowing only that ";
    return news.text + (news.reason.empty() ? "" : link + news.reason);
}

entry entry_for(const rewrite &r)
{
    return {rewrite_names[r.kind], location_of(r.place), action(r), era_string(&r.finding->reason)};
}

entry entry_for_unproved(site place, const era_finding &finding)
{
    return {"kept", location_of(place), "could not prove that " + requirement(place.statement),
            era_string(&finding.reason)};
}

/* For a check that was neither proved nor left open: it was cut off, or never decided. */
entry entry_for_unjudged(site place, bool is_unreachable)
{
    std::string check = "the check that " + requirement(place.statement);
    if (is_unreachable)
        return {"unreachable", location_of(place), "removed " + check, "no run reaches it"};
    return {"kept", location_of(place), "left " + check, ""};
}

entry with_fate(entry news, check_fate fate, const gimple *check)
{
    news.fate = fate;
    news.check = check;
    return news;
}

/* Only the first block of an unreachable region is worth a line. */
bool starts_region(const model &m, const era_finding &finding, const era_finding *previous)
{
    return location_of(m.blocks[finding.source]) &&
           (!previous || previous->kind != ERA_FOUND_UNREACHABLE);
}

/* The statement that stands for a loop with checks: the last of its own tests, else any. */
gimple *exit_of(class loop *loop)
{
    gimple *best = nullptr;
    for (basic_block block = loop->latch; flow_bb_inside_loop_p(loop, block);
         block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        gimple *last = gsi_stmt(gsi_last_nondebug_bb(block));
        auto *test = safe_dyn_cast<gcond *>(last);
        if (test && !failure_edge(test) && loop_exits_from_bb_p(loop, block))
            return test;
        best = best ? best : last;
    }
    gcc_assert(best); /* the way to a check has a statement */
    return best;
}

gimple *first_check_of(const region &area)
{
    std::vector<gimple *> statements = statements_of(area.body);
    auto first = std::find_if(statements.begin(), statements.end(), is_guardable_check);
    return first == statements.end() ? statements.back() : *first;
}

} // namespace

bool report::is_wanted() const
{
    return settings.dump || settings.report_folder || dump_enabled_p();
}

bool report::wants_kept_checks() const
{
    return settings.missed || settings.report_folder || dump_enabled_p();
}

void report::add_line(location_t location, const char *kind, const std::string &text)
{
    if (settings.dump)
        pending += on_one_line(describe_location(location) + ": era: " + kind + ": " + text +
                               inlining_note(location)) +
                   "\n";
}

/* For the dump and -fopt-info. */
void report::remark(dump_flags_t flags, gimple *statement, const entry &news)
{
    if (strcmp(news.kind, "kept") != 0 || settings.missed)
        add_line(news.location, news.kind, sentence(news));
    if (!dump_enabled_p())
        return;
    dump_user_location_t where = news.location == gimple_location(statement)
                                     ? dump_user_location_t(statement)
                                     : dump_user_location_t::from_location_t(news.location);
    dump_printf_loc(flags | MSG_PRIORITY_USER_FACING, where, "era: %s: %s\n", news.kind,
                    on_one_line(sentence(news)).c_str());
}

/* For the dump and the JSON report. */
void report::note(const entry &news)
{
    add_line(news.location, news.kind, sentence(news));
    outcomes.add(news);
}

void report::add_observation(const model &m, const era_finding &finding)
{
    if (finding.kind == ERA_FOUND_INVARIANT && location_of(m.blocks[finding.source]))
        add_line(location_of(m.blocks[finding.source]), "invariant", era_string(&finding.reason));
    if (finding.kind != ERA_FOUND_OPEN || !counts_as_check(m.sites[finding.source].statement))
        return;
    site place = m.sites[finding.source];
    remark(MSG_MISSED_OPTIMIZATION, place.statement, entry_for_unproved(place, finding));
}

void report::add_unreachable_code(const model &m, const era_findings &findings,
                                  hash_set<basic_block> &unreachable)
{
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind != ERA_FOUND_UNREACHABLE)
            continue;
        basic_block block = m.blocks[finding.source];
        unreachable.add(block);
        bool is_reported = leads_to_handler(block) ||
                           (single_pred_p(block) &&
                            safe_dyn_cast<gswitch *>(gsi_stmt(gsi_last_bb(single_pred(block)))));
        if (!is_reported && starts_region(m, finding, i ? &findings.at[i - 1] : nullptr))
            note({"unreachable", location_of(block), "no run reaches this code", ""});
    }
}

/* Gives each check one entry. A check in code that the rewrites cut off is removed with it. */
void report::add_outcomes(const model &m, const era_findings &findings,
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
        else
            outcomes.add(entry_for(r));
    }
    if (cuts_edges)
        add_unreachable_code(m, findings, unreachable);
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_OPEN)
            open.put(m.sites[findings.at[i].source].statement, &findings.at[i]);

    std::vector<entry> checks;
    for (const site &place : m.sites) {
        gimple *check = place.statement;
        if (!check || place.index != site::WHOLE || !counts_as_check(check))
            continue;
        const rewrite **removal = removed.get(check);
        const era_finding **doubt = open.get(check);
        bool is_gone = removal || unreachable.contains(gimple_bb(check));
        entry news = with_fate(removal ? entry_for(**removal)
                               : doubt ? entry_for_unproved(place, **doubt)
                                       : entry_for_unjudged(place, is_gone),
                               is_gone ? FATE_REMOVED : FATE_KEPT, check);
        /* What stays before inlining is judged again after it. */
        if (is_gone || !m.before_inlining)
            checks.push_back(news);
    }
    if (m.after_loop_passes)
        outcomes.revise(checks);
    else
        for (const entry &news : checks)
            outcomes.add(news);
}

void report::add_function(const model &m, const era_findings &findings,
                          const std::vector<rewrite> &rewrites)
{
    for (const rewrite &r : rewrites) {
        counts[r.kind]++;
        remark(MSG_OPTIMIZED_LOCATIONS, r.place.statement, entry_for(r));
    }
    add_outcomes(m, findings, rewrites);
    for (uint32_t i = 0; i < findings.count; i++)
        add_observation(m, findings.at[i]);
    if (findings.thoroughness == ERA_HURRIED)
        add_skipped_function(m.fun, "over its budget, so some facts were forgotten");
    if (findings.thoroughness == ERA_STOPPED)
        add_skipped_function(m.fun, "too costly, so part or all of it was skipped");
    flush();
}

/* Short of the fixpoint, a state need not be an invariant. */
void report::add_invariants(const model &m, const era_findings &findings, snapshots &states)
{
    for (uint32_t block = 0; block < m.blocks.size() && findings.thoroughness != ERA_STOPPED;
         block++) {
        std::vector<std::string> texts = states.states_of(block);
        if (!texts.empty())
            outcomes.add_invariant(m.blocks[block], texts);
    }
}

void report::add_skipped_function(function *fun, const char *why)
{
    if (is_wanted())
        note({"limit", DECL_SOURCE_LOCATION(fun->decl), quoted(describe(fun->decl)) + " is " + why,
              ""});
}

void report::add_versioned(const region &area, const std::vector<gassign *> &tests,
                           const std::vector<rewrite> &rewrites)
{
    if (!is_wanted())
        return;
    std::string guard;
    for (gassign *test : tests)
        guard += (guard.empty() ? "" : " and ") + quoted(describe_computation(test));
    rewrite_kind kind = area.loop ? REWRITE_VERSIONING : REWRITE_REGION;
    counts[kind]++;
    std::string subject = area.loop ? "the loop" : "the code from here on";
    site place = {area.loop ? exit_of(area.loop) : first_check_of(area), site::WHOLE};
    entry copy = {rewrite_names[kind], location_of(place),
                  guard.empty()
                      ? subject + " needs no guard"
                      : "copied " + subject + "; the copy with fewer checks runs if " + guard,
                  ""};
    remark(MSG_OPTIMIZED_LOCATIONS, place.statement, copy);
    outcomes.add(copy);
    for (const rewrite &r : rewrites) {
        if (r.kind != REWRITE_CHECK && r.kind != REWRITE_COMPARISON)
            continue;
        entry news = {"guarded", location_of(r.place),
                      action(r) + (area.loop ? " in the loop's copy" : " in the copy"), ""};
        remark(MSG_OPTIMIZED_LOCATIONS, r.place.statement, news);
        if (r.kind == REWRITE_CHECK && counts_as_check(r.place.statement))
            outcomes.settle(with_fate(news, FATE_GUARDED, r.place.statement));
        else
            outcomes.add(news);
    }
    flush();
}

void report::add_unversioned_loop(class loop *loop, const char *why)
{
    if (!is_wanted())
        return;
    site place = {exit_of(loop), site::WHOLE};
    entry news = {"unversioned", location_of(place), "left the loop with its checks", why};
    remark(MSG_MISSED_OPTIMIZATION, place.statement, news);
    outcomes.add(news);
    flush();
}

void report::add_repetition(class loop *loop, const std::vector<branch_check> &checks)
{
    add_rewrite(REWRITE_REPETITION, exit_of(loop), [] {
        return "copied the loop; the copy with fewer checks runs once the loop has run to its end";
    });
    for (size_t i = 0; i < checks.size() && is_wanted(); i++) {
        entry news = {"guarded", location_of(site{checks[i].test, site::WHOLE}),
                      "removed the check that " +
                          requirement(checks[i].test, !checks[i].fails_if_true) +
                          " in the loop's copy",
                      ""};
        remark(MSG_OPTIMIZED_LOCATIONS, checks[i].test, news);
        if (counts_as_check(checks[i].test))
            outcomes.settle(with_fate(news, FATE_GUARDED, checks[i].test));
    }
    flush();
}

void report::add_rewrite(rewrite_kind kind, gimple *place, const std::function<std::string()> &text)
{
    if (!is_wanted())
        return;
    counts[kind]++;
    entry news = {rewrite_names[kind], location_of(site{place, site::WHOLE}), text(), ""};
    remark(MSG_OPTIMIZED_LOCATIONS, place, news);
    outcomes.add(news);
    flush();
}

void report::add_discount(function *fun, int checked_size, int unchecked_size)
{
    counts[REWRITE_INLINING]++;
    if (settings.dump)
        add_line(DECL_SOURCE_LOCATION(fun->decl), rewrite_names[REWRITE_INLINING],
                 "left the checks of " + quoted(describe(fun->decl)) +
                     " out of its size: the inliner counts " + std::to_string(unchecked_size) +
                     ", not " + std::to_string(checked_size));
    flush();
}

/* One write for each function, so that parallel compilations do not mix their lines. */
void report::flush()
{
    if (pending.empty())
        return;
    if (fwrite(pending.data(), 1, pending.size(), settings.dump) != pending.size() ||
        fflush(settings.dump))
        fatal_error(UNKNOWN_LOCATION,
                    "era: cannot write the report to %qs: %m; free some space or name another file",
                    settings.dump_name ? settings.dump_name : "standard error");
    pending.clear();
}

void report::add_totals()
{
    unsigned guarded = outcomes.checks(FATE_GUARDED);
    unsigned total = 0;
    std::string kinds;
    for (int kind = 0; kind < REWRITE_KIND_COUNT; kind++) {
        total += counts[kind];
        if (counts[kind])
            kinds += (kinds.empty() ? " (" : ", ") + std::string(rewrite_names[kind]) + " " +
                     std::to_string(counts[kind]);
    }
    pending += on_one_line(main_input_filename ? main_input_filename : "<unit>") +
               ": era: total: " + std::to_string(total) + (total == 1 ? " rewrite" : " rewrites") +
               (total ? kinds + ")" : "") +
               "; checks: " + std::to_string(outcomes.checks(FATE_REMOVED)) + " removed, " +
               std::to_string(outcomes.checks(FATE_KEPT)) + " kept" +
               (guarded ? ", " + std::to_string(guarded) + " guarded\n" : "\n");
    flush();
}

/* A unit that leaves its code to the link may still have been rewritten before inlining. */
void report::finish_unit(bool made_code)
{
    if (settings.dump && made_code)
        add_totals();
    /* -fcompare-debug compiles the unit a second time, for no output. */
    if (settings.report_folder && (made_code || !outcomes.is_empty()) && !flag_compare_debug)
        write_report_file(settings.report_folder, outcomes);
}

} // namespace era
