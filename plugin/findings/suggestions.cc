#include "plugin/findings/suggestions.h"

#include "plugin/counts/survivors.h"
#include "plugin/words/describe.h"
#include "plugin/words/requirement.h"

#include <diagnostic.h>

namespace era
{
namespace
{

std::string action_for(const suggestion &advice)
{
    const std::string &first = advice.lines.front();
    if (advice.lines.size() == 1)
        return "insert " + quoted(first.substr(first.find_first_not_of(" \t")));
    std::string text;
    for (const std::string &condition : advice.conditions)
        text += (text.empty() ? "assert " : " and ") + quoted(condition);
    return text;
}

} // namespace

finding finding_for_suggestion(const suggestion &advice)
{
    finding news = new_finding("suggestion", advice.location, "");
    news.insertion = advice.lines;
    for (gimple *check : advice.removed) {
        std::vector<location_t> places = own_places(location_of(site{check, site::WHOLE}));
        if (counts_as_check(check) && !places.empty())
            news.removed.push_back(LOCATION_LOCUS(places.front()));
    }
    size_t count = news.removed.size();
    if (count)
        news.text = action_for(advice) + " before this loop, to remove " + std::to_string(count) +
                    (count == 1 ? " check" : " checks");
    return news;
}

void give_fix_it(const finding &news)
{
    location_t place = get_pure_location(news.places.front());
    location_t start = linemap_position_for_line_and_column(
        line_table, linemap_check_ordinary(linemap_lookup(line_table, place)), LOCATION_LINE(place),
        1);
    rich_location where(line_table, place);
    for (const std::string &line : news.insertion)
        where.add_fixit_insert_before(start, (line + "\n").c_str());
    inform(&where, "era: %s", news.text.c_str());
}

} // namespace era
