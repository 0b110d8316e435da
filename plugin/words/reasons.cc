#include "plugin/words/reasons.h"

#include "plugin/words/dialect.h"

namespace era
{
namespace
{

typedef std::vector<std::string> texts;

const size_t MAX_DIGITS = 9;

/* Only outside brackets. */
texts split(const std::string &text, const std::string &link)
{
    texts parts(1);
    int nesting = 0;
    for (size_t i = 0; i < text.size(); i++) {
        nesting += (text[i] == '(') - (text[i] == ')');
        if (nesting || text.compare(i, link.size(), link) != 0) {
            parts.back() += text[i];
        } else {
            parts.emplace_back();
            i += link.size() - 1;
        }
    }
    return parts;
}

std::string joined(const texts &parts, const char *link)
{
    std::string text;
    for (const std::string &part : parts)
        text += (text.empty() ? "" : link) + part;
    return text;
}

bool has(const std::string &text, const char *part)
{
    return text.find(part) != std::string::npos;
}

/* A prime marks an older value. Beside attributes and calls it would read as part of them. */
bool has_foreign_prime(const std::string &clause)
{
    for (size_t at = clause.find('\''); at != std::string::npos; at = clause.find('\'', at + 1))
        if (!ISALPHA(clause[at + 1]) && current_dialect() != DIALECT_C)
            return true;
    return false;
}

/* The analysis has `9 <= (4 * v.size())` from the distance between two pointers. */
std::string in_elements(const std::string &clause)
{
    texts sides = split(clause, " <= ");
    if (sides.size() != 2 || sides[1][0] != '(' || !has(sides[1], ".size())"))
        return clause;
    texts factors = split(sides[1].substr(1, sides[1].size() - 2), " * ");
    auto is_number = [](const std::string &text) {
        return !text.empty() && text.size() <= MAX_DIGITS && text[0] != '0' &&
               text.find_first_not_of("0123456789") == std::string::npos;
    };
    if (factors.size() != 2 || !is_number(sides[0]) || !is_number(factors[0]) ||
        has(factors[1], " "))
        return clause;
    return std::to_string((std::stoi(sides[0]) - 1) / std::stoi(factors[0]) + 1) +
           " <= " + factors[1];
}

/* The analysis writes `?` for a value that it cannot name, and `val(p)` for what p points to. */
bool is_readable(const std::string &clause)
{
    size_t digits = 0;
    size_t longest = 0;
    for (char c : clause)
        longest = std::max(longest, digits = ISDIGIT(c) ? digits + 1 : 0);
    bool counts_bytes = clause.find(POINTER_MARK) != std::string::npos &&
                        (has(clause, " + ") || has(clause, " - ") || has(clause, " * ") ||
                         has(clause, " & ") || digits > 1);
    bool is_empty_talk = false;
    for (const char *relation : {" = ", " <= "}) {
        texts sides = split(clause, relation);
        is_empty_talk |= sides.size() == 2 && has(sides[1], sides[0].c_str()) &&
                         (sides[0] == sides[1] || has(sides[1], " - 1) + 1"));
    }
    bool is_of_a_flag = clause[0] == '(' && (has(clause, ") = 0") || has(clause, ") = 1")) &&
                        (has(clause, " < ") || has(clause, " > ") || has(clause, "= ("));
    return is_source_language(clause) && !has(clause, "?") && !has(clause, "val(") &&
           !has(clause, "_expr(") && !counts_bytes && !is_empty_talk && !is_of_a_flag &&
           !has_foreign_prime(clause) && longest <= MAX_DIGITS + 1;
}

/* Of `a = b = c`, two members may be readable. */
std::string readable_clause(const std::string &clause)
{
    texts members = split(clause, " = ");
    texts kept;
    for (const std::string &member : members)
        if (members.size() > 2 && is_readable(member) &&
            !std::count(kept.begin(), kept.end(), member))
            kept.push_back(member);
    std::string text = kept.size() > 1 ? joined(kept, " = ") : clause;
    return is_readable(text) ? in_elements(without_marks(text)) : "";
}

} // namespace

std::string without_marks(std::string reason)
{
    reason.erase(std::remove(reason.begin(), reason.end(), POINTER_MARK), reason.end());
    return reason;
}

std::string readable_reason(const std::string &reason, size_t room)
{
    std::vector<texts> alternatives;
    for (const std::string &alternative : split(reason, ", or ")) {
        alternatives.emplace_back();
        for (const std::string &clause : split(alternative, " and ")) {
            std::string text = readable_clause(clause);
            if (!text.empty() &&
                !std::count(alternatives.back().begin(), alternatives.back().end(), text))
                alternatives.back().push_back(text);
        }
    }
    for (;;) {
        texts whole;
        for (const texts &clauses : alternatives) {
            if (clauses.empty())
                return "";
            if (!std::count(whole.begin(), whole.end(), joined(clauses, " and ")))
                whole.push_back(joined(clauses, " and "));
        }
        if (joined(whole, ", or ").size() <= room)
            return joined(whole, ", or ");
        std::max_element(alternatives.begin(), alternatives.end(),
                         [](const texts &a, const texts &b) { return a.size() < b.size(); })
            ->pop_back();
    }
}

} // namespace era
