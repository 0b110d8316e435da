/* Which findings are shown, where, and in what order. */
#include "plugin/counts/survivors.h"
#include "plugin/report/report.h"
#include "plugin/report/report_file.h"
#include "plugin/settings/selection.h"
#include "plugin/words/describe.h"
#include "plugin/words/reasons.h"
#include "plugin/words/requirement.h"

#include <dumpfile.h>

namespace era
{
namespace
{

const size_t MAX_LINE = 240;

/* One finding is one line, whatever a file name or a string contains. */
std::string on_one_line(std::string text)
{
    for (char &c : text)
        c = ISCNTRL(c) ? '?' : c;
    return text;
}

std::string unit_line(const char *kind, const std::string &text)
{
    return on_one_line(std::string(main_input_filename ? main_input_filename : "<unit>") +
                       ": era: " + kind + ": " + text);
}

std::string sentence(const finding &news)
{
    const char *link = strcmp(news.kind, "kept") != 0 ? ", because " : ", knowing that ";
    return news.text + (news.reason.empty() ? "" : link + news.reason);
}

/* The call in the function being compiled, through which the code was inlined. */
std::string inlining_note(const finding &news)
{
    return news.places.size() > 1 ? " (inlined at " + describe_location(news.places.back()) + ")"
                                  : "";
}

bool is_missed(const finding &news)
{
    return !strcmp(news.kind, "kept") || !strcmp(news.kind, "unversioned");
}

/* A library's checks concern its user, and so does what spares them. Its other code does not. */
bool is_library_matter(const finding &news)
{
    for (rewrite_kind kind : {REWRITE_VERSIONING, REWRITE_REGION, REWRITE_REPETITION,
                              REWRITE_HOISTING, REWRITE_CHEAPENING})
        if (!strcmp(news.kind, rewrite_names[kind]))
            return false;
    return !news.fate && is_in_library(news.location);
}

} // namespace

bool report::is_wanted() const
{
    return settings.dump || settings.report_folder || dump_enabled_p();
}

bool report::wants_suggestions() const
{
    return (settings.suggests || settings.missed || settings.report_folder) && !settings.verify;
}

bool report::wants_kept_checks() const
{
    return settings.missed || settings.report_folder || dump_enabled_p();
}

void report::open_function()
{
    if (function_uid == DECL_UID(current_function_decl))
        return;
    close_function(false);
    function_uid = DECL_UID(current_function_decl);
    outcomes.open_function(current_function_decl);
}

/* Gives it its places, and cuts its reason down to the room that the line has left. */
finding report::placed(finding news) const
{
    news.places = places_of(news.location, settings.internals);
    if (!settings.internals && is_library_matter(news))
        news.places.clear();
    for (location_t &place : news.places)
        place = LOCATION_LOCUS(place);
    std::string reason = std::exchange(news.reason, "-");
    news.reason =
        settings.internals ? without_marks(reason) : readable_reason(reason, room_after(news));
    return news;
}

size_t report::room_after(const finding &news) const
{
    return MAX_LINE - std::min(news.places.empty() ? 0 : line_for(news).size(), MAX_LINE);
}

std::string report::line_for(const finding &news) const
{
    return on_one_line(describe_location(news.places.front()) + ": era: " + news.kind + ": " +
                       sentence(news) + inlining_note(news));
}

/* For -fopt-info. */
void report::remark(dump_flags_t flags, const finding &news) const
{
    if (dump_enabled_p() && !news.places.empty())
        dump_printf_loc(flags | MSG_PRIORITY_USER_FACING,
                        dump_user_location_t::from_location_t(news.places.front()), "era: %s: %s\n",
                        news.kind, on_one_line(sentence(news)).c_str());
}

void report::note(const finding &news)
{
    open_function();
    findings.add(placed(news));
}

void report::note_rewrite(const finding &news, bool settles)
{
    open_function();
    finding shown = placed(news);
    remark(MSG_OPTIMIZED_LOCATIONS, shown);
    if (settles)
        findings.settle(shown);
    else
        findings.add(shown);
}

/* Leaves the findings that are to be shown. */
void report::sift()
{
    if (settings.internals)
        return;
    for (const finding &news : findings.all)
        hidden_checks += news.fate && news.places.empty();
    findings.all = findings.distinct();
}

/* The checks that stay are sure to be among GCC's, so they claim theirs first. */
void report::drop_what_gcc_removes()
{
    for (const finding &news : findings.all)
        if (news.fate == FATE_KEPT)
            plain.claim(news.trace);
    std::vector<finding> net;
    for (const finding &news : findings.all)
        if (!news.fate || news.fate == FATE_KEPT || plain.claim(news.trace))
            net.push_back(news);
    removed_by_gcc += findings.all.size() - net.size();
    findings.all = net;
}

void report::take_stock(function *fun)
{
    if (plain.is_being_taken())
        plain.add_function(fun);
    if (function_uid != DECL_UID(fun->decl))
        return;
    std::vector<gimple *> checks = surviving_checks(fun);
    if (!settings.internals)
        findings.keep_only(checks);
    if (!settings.counts)
        return;
    sift();
    std::vector<finding *> owners = findings_of(checks, findings.all);
    for (size_t i = 0; i < checks.size(); i++) {
        if (owners[i] && owners[i]->counter == NO_COUNTER)
            owners[i]->counter = counters++;
        if (owners[i])
            count_before(checks[i], owners[i]->counter);
    }
    count_at_marks(fun);
}

/* Only now is it known which checks stay. */
void report::close_function(bool may_remark)
{
    if (!std::exchange(function_uid, 0))
        return;
    sift();
    if (plain.is_known)
        drop_what_gcc_removes();
    std::vector<finding> shown = std::exchange(findings.all, {});
    for (const finding &news : shown) {
        bool is_advice = news.fate == FATE_KEPT || !news.insertion.empty();
        if (settings.dump && !news.warning && (!is_advice || settings.missed))
            pending += line_for(news) + "\n";
        if (may_remark && is_missed(news))
            remark(MSG_MISSED_OPTIMIZATION, news);
    }
    outcomes.close_function(shown);
    flush();
}

void report::add_suggestion(const suggestion &advice)
{
    finding news = finding_for_suggestion(advice);
    if (news.text.empty())
        return;
    /* A template gives it once for each instance. */
    if (settings.suggests && fix_its.insert(describe_location(news.location) + news.text).second)
        give_fix_it(placed(news));
    note(news);
}

void report::add_warning(warning_kind kind, location_t location, const std::string &text)
{
    finding news = new_finding("warning", location, text);
    news.warning = warning_names[kind];
    if (settings.report_folder)
        note(news);
}

void report::finish_warnings()
{
    close_function(false);
}

void report::finish_function()
{
    close_function(function_uid == DECL_UID(current_function_decl));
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
    pending +=
        unit_line("total", std::to_string(total)) + (total == 1 ? " rewrite" : " rewrites") +
        (total ? kinds + ")" : "") + "; checks: " + std::to_string(outcomes.checks(FATE_REMOVED)) +
        " removed, " + std::to_string(outcomes.checks(FATE_KEPT)) + " kept" +
        (guarded ? ", " + std::to_string(guarded) + " guarded" : "") +
        (hidden_checks ? "; " + std::to_string(hidden_checks) + " more in libraries\n" : "\n");
    flush();
}

void report::start_unit(bool makes_code)
{
    for (const auto *names : {&settings.only, &settings.skip})
        for (const std::string &name : *names)
            if (settings.dump && !in_lto_p && !names_a_function(name))
                pending += unit_line("unmatched",
                                     quoted((names == &settings.only ? "only=" : "skip=") + name) +
                                         " names no function of this unit") +
                           "\n";
    flush();
    if (settings.is_net && makes_code)
        plain.take();
}

std::string report::about_baseline() const
{
    if (!plain.is_known)
        return "GCC alone did not finish, so these counts include what it would remove";
    return "GCC alone leaves " + std::to_string(plain.checks) + " checks; " +
           std::to_string(removed_by_gcc) + " others are not counted; that compilation took " +
           std::to_string(static_cast<long>(plain.seconds * 1000)) + " ms";
}

/* A unit that leaves its code to the link may still have been rewritten before inlining. */
void report::finish_unit(bool made_code)
{
    if (plain.is_being_taken())
        plain.finish();
    close_function(false);
    bool is_off = (!optimize || optimize_debug) && !has_analysed;
    if (settings.dump && made_code && is_off)
        pending += unit_line("off", std::string("ERA changes no code at ") +
                                        (optimize ? "-Og" : "-O0") + "; compile with -O2") +
                   "\n";
    if (settings.dump && made_code && settings.is_net && !is_off)
        pending += unit_line("net", about_baseline()) + "\n";
    if (settings.dump && made_code)
        add_totals();
    if (settings.report_folder && (made_code || !outcomes.is_empty()))
        write_report_file(settings.report_folder, outcomes, counters);
}

} // namespace era
