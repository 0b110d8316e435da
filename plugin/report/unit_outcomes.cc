#include "plugin/report/unit_outcomes.h"

#include "plugin/gimple/describe.h"
#include "plugin/report/report_file.h"

namespace era
{
namespace
{

const char *const fate_names[FATE_COUNT] = {nullptr, "removed", "guarded", "kept"};

const char *file_of(const expanded_location &place)
{
    return place.file ? place.file : unit_source();
}

} // namespace

void unit_outcomes::open_function()
{
    tree declaration = current_function_decl;
    if (current && current->uid == DECL_UID(declaration))
        return;
    close_function();
    current.reset(new function_record);
    current->uid = DECL_UID(declaration);
    current->heading.add_string("name", describe(declaration))
        .add("at", place_of(DECL_SOURCE_LOCATION(declaration)));
}

void unit_outcomes::close_function()
{
    if (!current)
        return;
    json_object &record = current->heading.add("findings", json_array(current->findings));
    if (!current->invariants.empty())
        record.add("invariants", json_array(current->invariants))
            .add("states", json_array(current->states.all()));
    functions.push_back(record.text());
    current.reset();
}

std::string unit_outcomes::place_of(location_t location)
{
    expanded_location place = expand_location(location);
    return json_array({std::to_string(files.number_of(file_of(place))), std::to_string(place.line),
                       std::to_string(place.column)});
}

json_object unit_outcomes::whereabouts_of(location_t location)
{
    json_object result;
    result.add("at", place_of(location));
    std::vector<std::string> calls;
    for (location_t call : inlined_calls(location))
        calls.push_back(place_of(call));
    if (!calls.empty())
        result.add("inlined_at", json_array(calls));
    return result;
}

std::string unit_outcomes::finding_for(const entry &news)
{
    json_object finding = whereabouts_of(news.location);
    finding.add_string("kind", news.kind).add_string("text", news.text);
    if (!news.reason.empty())
        finding.add_string("reason", news.reason);
    if (news.fate)
        finding.add_string("check", fate_names[news.fate]);
    return finding.text();
}

void unit_outcomes::add(const entry &news)
{
    open_function();
    if (news.fate == FATE_KEPT)
        current->kept.emplace(whereabouts_of(news.location).text(),
                              kept_check{news.check, current->findings.size()});
    current->findings.push_back(finding_for(news));
    fates[news.fate]++;
}

/* Several checks can share a place. If GCC has copied the statement since, any of them will do. */
void unit_outcomes::settle(const entry &news)
{
    open_function();
    auto candidates = current->kept.equal_range(whereabouts_of(news.location).text());
    if (candidates.first == candidates.second) {
        add(news);
        return;
    }
    auto earlier = candidates.first;
    for (auto other = candidates.first; other != candidates.second; ++other)
        earlier = other->second.statement == news.check ? other : earlier;
    current->findings[earlier->second.finding] = finding_for(news);
    current->kept.erase(earlier);
    fates[FATE_KEPT]--;
    fates[news.fate]++;
}

/* Jump threading copies checks. One stays kept for as long as any copy of it does. */
void unit_outcomes::revise(const std::vector<entry> &checks)
{
    std::vector<location_t> survivors;
    for (const entry &news : checks)
        if (news.fate == FATE_KEPT)
            survivors.push_back(news.location);
    std::sort(survivors.begin(), survivors.end());
    for (const entry &news : checks) {
        if (!std::binary_search(survivors.begin(), survivors.end(), news.location))
            settle(news);
        else if (news.fate != FATE_KEPT)
            add(news);
    }
}

/* The lines of the block's statements, and of the calls that they were inlined at. */
std::string unit_outcomes::lines_of(basic_block block)
{
    string_table lines;
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
        std::vector<location_t> locations = inlined_calls(gimple_location(gsi_stmt(at)));
        locations.push_back(gimple_location(gsi_stmt(at)));
        for (location_t location : locations) {
            expanded_location place = expand_location(location);
            if (place.line)
                lines.number_of(json_array(
                    {std::to_string(files.number_of(file_of(place))), std::to_string(place.line)}));
        }
    }
    return json_array(lines.all());
}

void unit_outcomes::add_invariant(basic_block block, const std::vector<std::string> &states)
{
    open_function();
    std::vector<std::string> numbers;
    numbers.reserve(states.size());
    for (const std::string &state : states)
        numbers.push_back(std::to_string(current->states.number_of(state)));
    current->invariants.push_back(whereabouts_of(location_of(block))
                                      .add("lines", lines_of(block))
                                      .add("states", json_array(numbers))
                                      .text());
}

/* A function has a line of its own, so that a reader can save most of a file that is cut off. */
void unit_outcomes::finish(json_object &report)
{
    close_function();
    std::vector<std::string> records;
    for (const std::string &name : files.all()) {
        json_object record;
        record.add_string("name", name);
        std::string digest = digest_of_file(name.c_str());
        if (!digest.empty())
            record.add_string("md5", digest);
        records.push_back(record.text());
    }
    report.add("files", json_array(records, true)).add("functions", json_array(functions, true));
}

} // namespace era
