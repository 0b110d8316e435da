#include "plugin/words/quoting.h"

#include "plugin/words/dialect.h"

namespace era
{
namespace
{

const size_t MAX_QUOTE = 72;
const size_t NOWHERE = std::string::npos;

struct spot {
    explicit spot(location_t location)
    {
        expanded_location place = expand_location(location);
        line = source_line(place.file, place.line);
        at = place.column && static_cast<size_t>(place.column) <= line.size() ? place.column - 1
                                                                              : NOWHERE;
    }

    std::string line;
    size_t at;
};

/* The bracket that matches the one at `at`. */
size_t partner_of(const std::string &line, size_t at)
{
    int direction = line[at] == '(' || line[at] == '[' ? 1 : -1;
    for (int nesting = 0; at < line.size(); at += direction) {
        nesting += (line[at] == '(' || line[at] == '[') - (line[at] == ')' || line[at] == ']');
        if (!nesting)
            return at;
    }
    return NOWHERE;
}

/* Where the name, with its members, elements and calls, starts that ends before `end`. */
size_t start_of_postfix(const std::string &line, size_t end)
{
    while (end) {
        char c = line[end - 1];
        if (c == ')' || c == ']')
            end = partner_of(line, end - 1);
        else if (end > 1 && (!line.compare(end - 2, 2, "->") || !line.compare(end - 2, 2, "::")))
            end -= 2;
        else if (ISIDNUM(c) || c == '.')
            end--;
        else
            break;
        if (end == NOWHERE || ((c == ')' || c == ']') && end && line[end - 1] == ' '))
            break;
    }
    return end;
}

/* On one line, with single spaces, and cut at a space if it is long. */
std::string trimmed(const std::string &text)
{
    std::string result;
    for (char c : text)
        if (!ISSPACE(c) || (!result.empty() && result.back() != ' '))
            result += ISSPACE(c) ? ' ' : c == '`' ? '\'' : c;
    if (result.size() > MAX_QUOTE)
        result.erase(std::min(result.rfind(' ', MAX_QUOTE), MAX_QUOTE));
    return result.erase(result.find_last_not_of(" ;&{") + 1);
}

std::string between(const std::string &line, size_t first, size_t last)
{
    return first <= last && last < line.size() ? trimmed(line.substr(first, last + 1 - first)) : "";
}

/* GNAT points at the index, or at the array. */
std::string ada_name_around(const spot &here)
{
    size_t open = here.at;
    while (ISIDNUM(here.line[open]) || here.line[open] == ' ' || here.line[open] == '.')
        open++;
    if (here.line[open] != '(' || !ISALPHA(here.line[here.at]))
        open = here.line.rfind('(', here.at);
    size_t close = open == NOWHERE ? NOWHERE : partner_of(here.line, open);
    if (close == NOWHERE || close < here.at || !open)
        return "";
    return between(here.line, start_of_postfix(here.line, open - (here.line[open - 1] == ' ')),
                   close);
}

} // namespace

quoted_call quote_call(location_t location)
{
    spot here(location);
    if (here.at == NOWHERE || !strchr("](", here.line[here.at]))
        return {};
    size_t other = partner_of(here.line, here.at);
    size_t open = std::min(here.at, other);
    size_t first = other == NOWHERE ? NOWHERE : start_of_postfix(here.line, open);
    if (first >= open)
        return {};
    size_t close = std::max(here.at, other);
    std::string object = here.line.substr(first, open - first);
    size_t link = here.line[open] == '(' ? object.find_last_of(".>") : NOWHERE;
    if (link != NOWHERE)
        object =
            object[link] == '.' ? object.substr(0, link) : "(*" + object.substr(0, link - 1) + ")";
    return {between(here.line, first, close), trimmed(object),
            between(here.line, open + 1, close - 1)};
}

std::string quote_source(location_t location)
{
    spot here(location);
    expanded_location first = expand_location(get_start(location));
    expanded_location last = expand_location(get_finish(location));
    std::string text;
    if (current_dialect() == DIALECT_ADA && here.at != NOWHERE)
        text = ada_name_around(here);
    else if (current_dialect() < DIALECT_FORTRAN && first.line == last.line && first.column &&
             first.column < last.column)
        text = between(here.line, first.column - 1, last.column - 1);
    else if (current_dialect() < DIALECT_FORTRAN)
        text = quote_call(location).whole;
    text = text.empty() ? trimmed(here.line) : text;
    return std::any_of(text.begin(), text.end(), [](char c) { return ISALPHA(c); }) ? text : "";
}

std::string quote_element(location_t location, const std::string &array)
{
    std::string line = spot(location).line;
    std::string found;
    for (size_t at = 0; at + array.size() < line.size(); at++) {
        size_t open = line.find_first_not_of(' ', at + array.size());
        if ((at && ISIDNUM(line[at - 1])) || open == NOWHERE || line[open] != '(' ||
            strncasecmp(line.c_str() + at, array.c_str(), array.size()) != 0)
            continue;
        std::string element = between(line, at, partner_of(line, open));
        if (!found.empty() && element != found)
            return "";
        found = element;
    }
    return found;
}

} // namespace era
