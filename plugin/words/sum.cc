#include "plugin/words/sum.h"

#include "plugin/words/dialect.h"

namespace era
{
namespace
{

const era_int MAX_FACTOR = era_int{1} << 40;

std::string product_text(const sum::term &part)
{
    std::string name = operand_text(part.name);
    return era_abs(part.factor) == 1 ? name : integer_text(era_abs(part.factor)) + " * " + name;
}

} // namespace

std::string fortran_bound(bool is_upper, const std::string &array, int dimension, bool is_dummy)
{
    return std::string(is_upper ? "u" : "l") + "bound(" + array + ", " + std::to_string(dimension) +
           ")" + (is_dummy ? unnamed : "");
}

sum &sum::add(const sum &other, era_int factor)
{
    bool fits = era_abs(factor) == 1 ||
                (era_abs(factor) < MAX_FACTOR && era_abs(other.constant) < MAX_FACTOR &&
                 std::all_of(other.terms.begin(), other.terms.end(),
                             [](const term &part) { return era_abs(part.factor) < MAX_FACTOR; }));
    if (!fits)
        return add(sum(operand_text(other.text()) + " * " + integer_text(factor)));
    constant += factor * other.constant;
    for (const term &part : other.terms) {
        /* Two values without a name need not be the same. */
        auto same = std::find_if(terms.begin(), terms.end(), [&](const term &own) {
            return own.name == part.name &&
                   (is_source_language(own.name) || own.name.find("bound(") == 1 ||
                    own.name.find(".data()") != std::string::npos);
        });
        if (same != terms.end() && same->version != part.version)
            terms.push_back({unnamed, factor * part.factor, NULL_TREE});
        else if (same == terms.end() && factor)
            terms.push_back({part.name, factor * part.factor, part.version});
        else if (factor && !(same->factor += factor * part.factor))
            terms.erase(same);
    }
    join_bounds();
    return *this;
}

void sum::join_bounds()
{
    for (auto upper = terms.begin(); upper != terms.end(); ++upper) {
        auto lower = std::find_if(terms.begin(), terms.end(), [&](const term &part) {
            return !upper->name.compare(0, 7, "ubound(") &&
                   part.name == "l" + upper->name.substr(1) && part.factor == -upper->factor;
        });
        if (lower == terms.end())
            continue;
        era_int factor = upper->factor;
        size_t start = upper->name.find('(');
        sum size("size" + upper->name.substr(start, upper->name.rfind(')') + 1 - start));
        terms.erase(std::max(upper, lower));
        terms.erase(std::min(upper, lower));
        add(size.add(sum(-1)), factor);
        return;
    }
}

bool sum::divide(era_int divisor)
{
    if (divisor < 1 || constant % divisor ||
        std::any_of(terms.begin(), terms.end(),
                    [&](const term &part) { return part.factor % divisor; }))
        return false;
    constant /= divisor;
    for (term &part : terms)
        part.factor /= divisor;
    return true;
}

sum sum::split()
{
    auto first = std::stable_partition(terms.begin(), terms.end(),
                                       [](const term &part) { return part.factor > 0; });
    sum below;
    for (auto at = first; at != terms.end(); ++at)
        below.terms.push_back({at->name, -at->factor, at->version});
    terms.erase(first, terms.end());
    return below;
}

std::string sum::text() const
{
    if (terms.size() == 1 && terms[0].factor == 1 && !constant)
        return terms[0].name;
    sum above = *this;
    sum below = above.split();
    std::string text;
    for (const term &part : above.terms)
        text += (text.empty() ? "" : " + ") + product_text(part);
    bool starts_with_constant = text.empty() && (constant > 0 || terms.empty());
    if (starts_with_constant)
        text = integer_text(constant);
    for (const term &part : below.terms)
        text += (text.empty() ? "-" : " - ") + product_text(part);
    if (constant && !starts_with_constant)
        text += (constant < 0 ? " - " : " + ") + integer_text(era_abs(constant));
    return text;
}

} // namespace era
