#include "plugin/report/unit_outcomes.h"

#include "plugin/report/report_file.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

const char *const fate_names[FATE_COUNT] = {nullptr, "removed", "guarded", "kept"};

const char *file_of(const expanded_location &place)
{
    return place.file ? place.file : unit_source();
}

/* With two decimals, whatever the locale. */
std::string number_text(double number)
{
    auto hundredths = static_cast<uint64_t>(std::min(number, 1e16) * 100);
    return std::to_string(hundredths / 100) +
           (hundredths % 100 ? "." + std::to_string(100 + hundredths % 100).substr(1) : "");
}

} // namespace

void unit_outcomes::open_function(tree declaration)
{
    current.reset(new function_record);
    current->heading.add_string("name", describe(declaration))
        .add("at", place_of(DECL_SOURCE_LOCATION(declaration)));
}

void unit_outcomes::close_function(const std::vector<finding> &findings)
{
    std::vector<std::string> records;
    for (const finding &news : findings) {
        records.push_back(json_for(news));
        fates[news.fate]++;
    }
    json_object &record = current->heading.add("findings", json_array(records));
    if (!current->invariants.empty())
        record.add("invariants", json_array(current->invariants))
            .add("states", json_array(current->states.all()));
    if (!records.empty() || !current->invariants.empty())
        functions.push_back(record.text());
    current.reset();
}

std::string unit_outcomes::place_of(location_t location)
{
    expanded_location place = expand_location(location);
    return json_array({std::to_string(files.number_of(file_of(place))), std::to_string(place.line),
                       std::to_string(place.column)});
}

json_object unit_outcomes::whereabouts_of(const std::vector<location_t> &places)
{
    json_object result;
    result.add("at", place_of(places.front()));
    std::vector<std::string> calls;
    for (size_t i = 1; i < places.size(); i++)
        calls.push_back(place_of(places[i]));
    if (!calls.empty())
        result.add("inlined_at", json_array(calls));
    return result;
}

std::string unit_outcomes::json_for(const finding &news)
{
    json_object record = whereabouts_of(news.places);
    record.add_string("kind", news.kind).add_string("text", news.text);
    if (!news.reason.empty())
        record.add_string("reason", news.reason);
    if (news.fate)
        record.add_string("check", fate_names[news.fate]);
    if (news.fate == FATE_KEPT)
        record.add(news.is_profiled ? "runs" : "frequency", number_text(news.frequency));
    if (news.counter != NO_COUNTER)
        record.add("counter", std::to_string(news.counter));
    if (news.warning)
        record.add_string("warning", news.warning);
    std::vector<std::string> lines(news.insertion.size());
    std::vector<std::string> removed(news.removed.size());
    std::transform(news.insertion.begin(), news.insertion.end(), lines.begin(), json_string);
    std::transform(news.removed.begin(), news.removed.end(), removed.begin(),
                   [&](location_t place) { return place_of(place); });
    if (!lines.empty())
        record.add("insert", json_array(lines)).add("removes", json_array(removed));
    return record.text();
}

/* The lines of the block's statements, and of the calls that they were inlined at. */
std::string unit_outcomes::lines_of(basic_block block)
{
    string_table lines;
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
        for (location_t location : places_of(gimple_location(gsi_stmt(at)), with_libraries)) {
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
    std::vector<location_t> places = places_of(location_of(block), with_libraries);
    if (places.empty())
        return;
    std::vector<std::string> numbers;
    numbers.reserve(states.size());
    for (const std::string &state : states)
        numbers.push_back(std::to_string(current->states.number_of(state)));
    current->invariants.push_back(whereabouts_of(places)
                                      .add("lines", lines_of(block))
                                      .add("states", json_array(numbers))
                                      .text());
}

/* A function has a line of its own, so that a reader can save most of a file that is cut off. */
void unit_outcomes::finish(json_object &report)
{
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
