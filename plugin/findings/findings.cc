#include "plugin/findings/findings.h"

#include "plugin/counts/survivors.h"
#include "plugin/words/describe.h"
#include "plugin/words/requirement.h"

#include <sreal.h>

namespace era
{
namespace
{

std::string places_text(const std::vector<location_t> &places)
{
    std::string text;
    for (location_t place : places)
        text += describe_location(place) + " ";
    return text;
}

/* What the text says of the check, whatever became of it. */
std::string subject_of(const finding &news)
{
    size_t start = news.text.find(" that ");
    std::string subject =
        news.fate && start != std::string::npos ? news.text.substr(start) : news.kind + news.text;
    return news.fate == FATE_GUARDED ? subject.substr(0, subject.rfind(" in the ")) : subject;
}

/* GCC copies the start of a loop's first trip ahead of it. The check in the loop speaks for both,
 * unless it is gone and the copy is not. */
bool speaks_for(const finding &inner, const finding &outer)
{
    if (!inner.fate || !outer.fate || inner.identity != outer.identity)
        return false;
    if (inner.fate == FATE_REMOVED || outer.fate == FATE_REMOVED)
        return outer.fate == FATE_REMOVED && inner.loop_depth != outer.loop_depth &&
               (inner.fate != FATE_REMOVED || inner.loop_depth > outer.loop_depth);
    return inner.loop_depth > outer.loop_depth;
}

bool may_be_in_code(const finding &news)
{
    return news.fate == FATE_KEPT || news.fate == FATE_GUARDED;
}

std::string places_text(gimple *check)
{
    return places_text(own_places(location_of(site{check, site::WHOLE})));
}

} // namespace

finding new_finding(const char *kind, location_t location, const std::string &text,
                    const std::string &reason)
{
    finding news = {};
    news.kind = kind;
    news.location = location;
    news.text = text;
    news.reason = reason;
    return news;
}

finding with_fate(finding news, check_fate fate, gimple *check)
{
    profile_count count = gimple_bb(check)->count;
    news.fate = fate;
    news.check = check;
    news.trace = trace_of(check);
    news.identity = news.trace + identity_of(check);
    news.loop_depth = bb_loop_depth(gimple_bb(check));
    news.is_profiled = profile_status_for_fn(cfun) == PROFILE_READ && count.ipa().initialized_p();
    news.frequency = news.is_profiled
                         ? static_cast<double>(count.ipa().to_gcov_type())
                         : count.to_sreal_scale(ENTRY_BLOCK_PTR_FOR_FN(cfun)->count).to_double();
    return news;
}

void findings_list::add(const finding &news)
{
    all.push_back(news);
}

/* If GCC has copied the statement since, any check of the same identity will do. */
void findings_list::settle(const finding &news)
{
    auto earlier = all.end();
    for (auto other = all.begin(); other != all.end(); ++other)
        if (other->fate == FATE_KEPT && other->identity == news.identity &&
            (earlier == all.end() || other->check == news.check ||
             (earlier->check != news.check && other->loop_depth == news.loop_depth)))
            earlier = other;
    if (earlier != all.end())
        all.erase(earlier);
    add(news);
}

/* Jump threading copies checks. One stays kept for as long as any copy of it does. */
void findings_list::revise(const std::vector<finding> &checks)
{
    std::set<location_t> survivors;
    for (const finding &news : checks)
        if (news.fate == FATE_KEPT)
            survivors.insert(news.location);
    for (const finding &news : checks) {
        if (!survivors.count(news.location))
            settle(news);
        else if (news.fate != FATE_KEPT)
            add(news);
    }
}

/* GCC may have merged two reports, so a check that has lost its trace goes by its places. */
void findings_list::keep_only(const std::vector<gimple *> &survivors)
{
    std::set<std::string> known;
    std::set<std::string> left;
    for (const finding &news : all)
        known.insert(news.trace);
    for (gimple *check : survivors) {
        std::string trace = trace_of(check);
        left.insert(known.count(trace) ? trace : places_text(check));
    }
    std::vector<finding> rest;
    std::map<unsigned, bool> is_needed; /* by guard */
    for (finding news : all) {
        bool is_gone = may_be_in_code(news) && !left.count(news.trace) &&
                       !left.count(places_text(news.places));
        if (news.fate == FATE_GUARDED)
            is_needed[news.guard] |= !is_gone;
        if (is_gone && news.fate == FATE_GUARDED) {
            news.fate = FATE_REMOVED;
            news.kind = "check";
            news.text.erase(std::min(news.text.rfind(" in the "), news.text.size()));
        }
        if (!is_gone || news.fate != FATE_KEPT)
            rest.push_back(news);
    }
    all.clear();
    std::copy_if(rest.begin(), rest.end(), std::back_inserter(all), [&](const finding &news) {
        return news.fate || !news.guard || !is_needed.count(news.guard) || is_needed[news.guard];
    });
}

/* Where several have one trace, as the two sides of a range do, they take turns. */
std::vector<finding *> findings_of(const std::vector<gimple *> &checks, std::vector<finding> &all)
{
    std::map<std::string, std::vector<finding *>> candidates;
    for (finding &news : all)
        if (may_be_in_code(news))
            for (const std::string &key : {news.trace, places_text(news.places)})
                candidates[key].push_back(&news);
    std::vector<finding *> result;
    for (gimple *check : checks) {
        std::string trace = trace_of(check);
        std::vector<finding *> &some =
            candidates[candidates.count(trace) ? trace : places_text(check)];
        result.push_back(some.empty() ? nullptr : some.front());
        if (!some.empty())
            std::rotate(some.begin(), some.begin() + 1, some.end());
    }
    return result;
}

std::vector<finding> findings_list::distinct() const
{
    std::multimap<std::string, const finding *> checks;
    for (const finding &news : all)
        if (news.fate)
            checks.emplace(news.identity, &news);
    std::vector<finding> result;
    std::map<std::string, size_t> seen;
    for (const finding &news : all) {
        auto copies = checks.equal_range(news.identity);
        if (news.places.empty() || std::any_of(copies.first, copies.second, [&](const auto &copy) {
                return speaks_for(*copy.second, news);
            }))
            continue;
        auto first =
            seen.emplace(places_text(news.places) + subject_of(news) +
                             (news.counter == NO_COUNTER ? "" : std::to_string(news.counter)),
                         result.size());
        if (first.second) {
            result.push_back(news);
            continue;
        }
        finding &same = result[first.first->second];
        double frequency = same.frequency + news.frequency;
        same = news.fate > same.fate ? news : same;
        same.frequency = frequency;
    }
    auto position = [](const finding &news) {
        expanded_location outermost = expand_location(news.places.back());
        return std::make_pair(outermost.line, outermost.column);
    };
    std::stable_sort(result.begin(), result.end(),
                     [&](const finding &a, const finding &b) { return position(a) < position(b); });
    return result;
}

} // namespace era
