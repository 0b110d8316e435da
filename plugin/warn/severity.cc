/* GCC's own record of its pragma has no room for a plugin's names, so the text is read. That also
 * serves the languages without the pragma, which write it as a comment. */
#include "plugin/warn/severity.h"

#include "plugin/compat/diagnostics.h"
#include "plugin/warn/source.h"

namespace era
{
namespace
{

enum severity { IGNORED, WARNING, ERROR };

/* Who silences one of these in a place does not want to hear the same from ERA. */
const std::multimap<warning_kind, const char *> counterparts = {
    {WARN_INDEFINITE, "uninitialized"},
    {WARN_DIVISION, "div-by-zero"},
    {WARN_RANGE, "array-bounds"},
    {WARN_RANGE, "overflow"},
    {WARN_NULL, "null-dereference"},
    {WARN_INACCESSIBLE, "unreachable-code"},
    {WARN_UNUSED, "unused-but-set-variable"}};

std::string current_name;

/* What follows the word `diagnostic`, or "". */
std::string directive_in(const std::string &line)
{
    size_t word = line.find(" diagnostic ");
    if (word == std::string::npos)
        return "";
    std::string before = line.substr(0, word);
    before.erase(std::remove_if(before.begin(), before.end(), [](char c) { return ISSPACE(c); }),
                 before.end());
    bool is_directive = before == "#pragmaGCC" || before == "_Pragma(\"GCC" ||
                        (before.size() > 3 && before.substr(before.size() - 3) == "ERA");
    size_t start = line.find_first_not_of(" \t", word + strlen(" diagnostic"));
    return is_directive && start != std::string::npos ? line.substr(start) : "";
}

std::string option_in(const std::string &directive)
{
    size_t start = directive.find("-W");
    if (start == std::string::npos)
        return "";
    std::string rest = directive.substr(start + 2);
    return rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz-"));
}

bool is_name_of(const std::string &option, int kind)
{
    return option == "era" || option == std::string("era-") + warning_names[kind];
}

bool is_counterpart(const std::string &option, warning_kind kind)
{
    auto names = counterparts.equal_range(kind);
    return std::any_of(names.first, names.second,
                       [&](const auto &entry) { return option == entry.second; });
}

severity severity_at(warning_kind kind, location_t location, severity usual)
{
    expanded_location place = expand_location(location);
    std::vector<severity> stack(1, usual);
    for (int line = 1; line <= place.line; line++) {
        std::string directive = directive_in(source_line(place.file, line));
        std::string verb = directive.substr(0, directive.find_first_of(" \t\"*"));
        std::string option = option_in(directive);
        if (verb == "push")
            stack.push_back(stack.back());
        else if (verb == "pop" && stack.size() > 1)
            stack.pop_back();
        else if (is_name_of(option, kind))
            stack.back() = verb == "ignored" ? IGNORED : verb == "error" ? ERROR : WARNING;
        else if (verb == "pop" || is_counterpart(option, kind))
            stack.back() = verb == "ignored" ? IGNORED : usual;
    }
    return stack.back();
}

const char *own_name()
{
    return current_name.empty() ? nullptr : current_name.c_str();
}

bool is_about_own_pragma(int option)
{
    if (option != OPT_Wpragmas)
        return false;
    expanded_location place = expand_location(input_location);
    std::string name = option_in(directive_in(source_line(place.file, place.line)));
    for (int kind = 0; kind < WARNING_KIND_COUNT; kind++)
        if (is_name_of(name, kind))
            return true;
    return false;
}

} // namespace

void register_kinds_of_warning()
{
    install_option_hooks({own_name, is_about_own_pragma});
}

bool give_warning(const options &settings, warning_kind kind, location_t location,
                  const std::string &text)
{
    severity level = severity_at(kind, location, settings.is_error[kind] ? ERROR : WARNING);
    current_name = std::string("era: ") + warning_names[kind];
    if (level == ERROR)
        error_at(location, "%s", text.c_str());
    bool is_given =
        level == ERROR || (level == WARNING && warning_at(location, 0, "%s", text.c_str()));
    current_name.clear();
    return is_given;
}

} // namespace era
