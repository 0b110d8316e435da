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

std::string without_spaces(std::string text)
{
    text.erase(std::remove_if(text.begin(), text.end(), [](char c) { return ISSPACE(c); }),
               text.end());
    return text;
}

bool starts_with(const std::string &text, const char *start)
{
    return !text.compare(0, strlen(start), start);
}

/* What follows the word `diagnostic` in each of them, without spaces. */
std::vector<std::string> directives_in(const std::string &line)
{
    std::vector<std::string> found;
    std::string text = without_spaces(line);
    bool is_pragma = starts_with(text, "#pragma") || starts_with(text, "_Pragma(");
    for (const char *start : {is_pragma ? "GCCdiagnostic" : "\n", "ERAdiagnostic"})
        for (size_t at = text.find(start); at != std::string::npos; at = text.find(start, at + 1))
            found.push_back(
                text.substr(at + strlen(start), text.find(')', at) - at - strlen(start)));
    return found;
}

/* Those before and on the line, but for `#if 0` and the bodies of macros. */
std::vector<std::string> directives_up_to(expanded_location place)
{
    std::vector<std::string> all;
    unsigned skipped = 0;
    bool is_in_macro = false;
    for (int number = 1; number <= place.line; number++) {
        std::string line = without_spaces(source_line(place.file, number));
        if (starts_with(line, skipped ? "#if" : "#if0"))
            skipped++;
        else if (skipped && starts_with(line, skipped == 1 ? "#e" : "#endif"))
            skipped--;
        is_in_macro |= starts_with(line, "#define");
        for (const std::string &directive : directives_in(skipped || is_in_macro ? "" : line))
            all.push_back(directive);
        is_in_macro &= !line.empty() && line.back() == '\\';
    }
    return all;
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
    struct setting {
        severity own;
        bool is_counterpart_ignored;
    };
    std::vector<setting> stack(1, {usual, false});
    for (const std::string &directive : directives_up_to(expand_location(location))) {
        bool ignores = starts_with(directive, "ignored");
        if (starts_with(directive, "push"))
            stack.push_back(stack.back());
        else if (starts_with(directive, "pop") && stack.size() > 1)
            stack.pop_back();
        else if (starts_with(directive, "pop"))
            stack.back() = {usual, false};
        else if (is_name_of(option_in(directive), kind))
            stack.back() = {ignores                           ? IGNORED
                            : starts_with(directive, "error") ? ERROR
                                                              : WARNING,
                            false};
        else if (is_counterpart(option_in(directive), kind))
            stack.back().is_counterpart_ignored = ignores;
    }
    return stack.back().is_counterpart_ignored ? IGNORED : stack.back().own;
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
    for (const std::string &directive : directives_in(source_line(place.file, place.line)))
        for (int kind = 0; kind < WARNING_KIND_COUNT; kind++)
            if (is_name_of(option_in(directive), kind))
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
