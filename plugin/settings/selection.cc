#include "plugin/settings/selection.h"

#include "plugin/words/describe.h"

namespace era
{
namespace
{

typedef std::vector<std::string> parts;

extern "C" char *cplus_demangle_v3(const char *symbol, int options);

bool leaves_all_alone = false;

/* Of `Ring<int>::pop`, `Pk.Add`, pk__add__2 or __num_MOD_axpy. */
parts parts_of(std::string name, bool is_symbol)
{
    bool ignores_case = current_dialect() >= DIALECT_FORTRAN;
    const char *link = current_dialect() == DIALECT_ADA ? "__" : "_MOD_";
    for (size_t at = 0; is_symbol && ignores_case && (at = name.find(link)) != std::string::npos;)
        name.replace(at, strlen(link), ".");
    size_t end = std::min(name.find("::operator"), name.size());
    parts result(1);
    int nesting = 0;
    for (char c : name.substr(0, end)) {
        nesting += c == '<' || c == '[';
        if (!nesting && (c == ':' || c == '.'))
            result.emplace_back();
        else if (!nesting && !(ignores_case && c == '_' && result.back().empty()))
            result.back() += static_cast<char>(ignores_case ? TOLOWER(c) : c);
        nesting -= nesting && (c == '>' || c == ']');
    }
    result.push_back(name.substr(std::min(end + 2, name.size())));
    result.erase(
        std::remove_if(result.begin(), result.end(),
                       [](const std::string &part) { return part.empty() || ISDIGIT(part[0]); }),
        result.end());
    return result;
}

/* The symbol is all that is left of the scopes under LTO. */
parts qualified_name(tree function)
{
    std::string symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(function));
    symbol = symbol.substr(0, symbol.find('.'));
    char *demangled = cplus_demangle_v3(symbol.c_str(), 0);
    parts result = parts_of(demangled ? demangled : symbol, true);
    free(demangled);
    return result;
}

/* By its name, with as many scopes as the user likes, or by its symbol. Clones, such as f.part.0,
 * go by the name of f. */
bool has_name(tree function, const std::string &name)
{
    parts given = parts_of(name, false);
    for (const parts &own : {qualified_name(function), parts_of(describe(function), false)})
        if (!given.empty() && given.size() <= own.size() &&
            std::equal(given.rbegin(), given.rend(), own.rbegin()))
            return true;
    return name == IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(function)) ||
           (DECL_NAME(function) && name == IDENTIFIER_POINTER(DECL_NAME(function)));
}

bool is_listed(const std::vector<std::string> &names, function *fun)
{
    return std::any_of(names.begin(), names.end(),
                       [&](const std::string &name) { return has_name(fun->decl, name); });
}

} // namespace

const char opt_out_attribute[] = "no_era";

bool is_left_alone(const options &settings, function *fun)
{
    return leaves_all_alone || lookup_attribute(opt_out_attribute, DECL_ATTRIBUTES(fun->decl)) ||
           (!settings.only.empty() && !is_listed(settings.only, fun)) ||
           is_listed(settings.skip, fun);
}

void leave_all_alone()
{
    leaves_all_alone = true;
}

bool names_a_function(const std::string &name)
{
    cgraph_node *node = nullptr;
    FOR_EACH_DEFINED_FUNCTION(node)
    if (has_name(node->decl, name))
        return true;
    return false;
}

bool is_jumped_into(const function *fun)
{
    return fun->calls_setjmp || fun->has_nonlocal_label;
}

/* A transaction may hold no asm, and so no mark. */
bool is_wanted(const options &settings, function *fun)
{
    return !flag_tm && opt_for_fn(fun->decl, optimize) && !opt_for_fn(fun->decl, optimize_debug) &&
           !is_assumed_condition(fun) && !is_left_alone(settings, fun);
}

} // namespace era
