#include "plugin/words/dialect.h"

#include <langhooks.h>
#include <tree-pretty-print.h>

namespace era
{
namespace
{

/* Drops the numbers that GCC appends (i.12) and restores the dots that it replaces (s$len). */
std::string tidy(const char *identifier)
{
    std::string name = identifier;
    for (const char *suffix : {".part.", ".isra.", ".constprop.", ".cold", ".lto_priv."})
        name = name.substr(0, name.find(suffix));
    size_t dot = name.find_last_not_of("0123456789");
    if (dot != std::string::npos && dot && name[dot] == '.')
        name.erase(dot);
    for (size_t at = name.find("$D"); at != std::string::npos && ISDIGIT(name[at + 2]);
         at = name.find("$D"))
        name.erase(at, 2 + strspn(name.c_str() + at + 2, "0123456789"));
    for (char &c : name)
        c = c == '$' ? '.' : c;
    return name;
}

/* GNAT keeps `Pk.Max_Size` as pk__max_size. The declaration has the capitals. */
std::string as_in_ada(std::string name, tree declaration)
{
    size_t start = name.find_last_of('.') + 1;
    if (name.rfind("__") != std::string::npos)
        start = std::max(start, name.rfind("__") + 2);
    if (name.find("___") != std::string::npos || !ISLOWER(name[start]) ||
        std::any_of(name.begin() + static_cast<ptrdiff_t>(start), name.end(),
                    [](char c) { return ISUPPER(c); }))
        return name;
    name.erase(0, start);
    expanded_location place = expand_location(DECL_SOURCE_LOCATION(declaration));
    std::string line = source_line(place.file, place.line);
    auto column = static_cast<size_t>(place.column);
    if (column && column <= line.size() &&
        !strncasecmp(line.c_str() + column - 1, name.c_str(), name.size()))
        return line.substr(column - 1, name.size());
    for (size_t i = 0; i < name.size(); i++)
        name[i] = static_cast<char>(!i || name[i - 1] == '_' ? TOUPPER(name[i]) : name[i]);
    return name;
}

/* __n, _M_start, D.1234, and GNAT's R12b and P_BOUNDS. */
bool is_made_up(const std::string &word)
{
    if (word[0] == '_')
        return word[1] == '_' || ISUPPER(word[1]) || ISDIGIT(word[1]);
    if (current_dialect() != DIALECT_ADA)
        return word == "ISRA" || word == "SR";
    size_t digits = strspn(word.c_str() + 1, "0123456789");
    return (ISUPPER(word[0]) && digits && word.size() == digits + 2 && ISLOWER(word.back())) ||
           word.find("__") != std::string::npos || word == "P_BOUNDS" || word == "P_ARRAY" ||
           word == "ISRA";
}

} // namespace

const char unnamed[] = "<temp>";

dialect current_dialect()
{
    const char *language = lang_hooks.name;
    const_tree unit = in_lto_p && current_function_decl
                          ? get_ultimate_context(DECL_ORIGIN(current_function_decl))
                          : NULL_TREE;
    if (unit && TREE_CODE(unit) == TRANSLATION_UNIT_DECL && TRANSLATION_UNIT_LANGUAGE(unit))
        language = TRANSLATION_UNIT_LANGUAGE(unit);
    return strstr(language, "C++")       ? DIALECT_CXX
           : strstr(language, "Fortran") ? DIALECT_FORTRAN
           : strstr(language, "Ada")     ? DIALECT_ADA
                                         : DIALECT_C;
}

bool is_source_language(const std::string &text)
{
    if (text.find(unnamed) != std::string::npos || text.find("...") != std::string::npos)
        return false;
    for (size_t at = 0; at < text.size(); at++) {
        size_t end = at;
        while (ISIDNUM(text[end]))
            end++;
        if (end > at && is_made_up(text.substr(at, end - at)))
            return false;
        at = end;
    }
    return true;
}

std::string declared_name(tree declaration)
{
    if (!DECL_NAME(declaration))
        return unnamed;
    const char *name = IDENTIFIER_POINTER(DECL_NAME(declaration));
    if (TREE_CODE(declaration) == FUNCTION_DECL && !fndecl_built_in_p(declaration))
        name = lang_hooks.decl_printable_name(declaration, 0);
    else if (TREE_CODE(declaration) == FUNCTION_DECL && !strncmp(name, "__builtin_", 10))
        name += strlen("__builtin_");
    if (current_dialect() == DIALECT_FORTRAN && name[0] == '_' && ISLOWER(name[1]))
        return TREE_CODE(declaration) == PARM_DECL ? "len(" + tidy(name + 1) + ")" : unnamed;
    return current_dialect() == DIALECT_ADA ? as_in_ada(tidy(name), declaration) : tidy(name);
}

std::string integer_text(era_int value)
{
    if (current_dialect() == DIALECT_ADA && (value == INT32_MAX || value == INT32_MIN))
        return value > 0 ? "Integer'Last" : "Integer'First";
    era_text text = {};
    era_append_integer(&text, value);
    std::string digits = era_string(&text);
    era_text_release(&text);
    return digits;
}

std::string operator_text(tree_code code)
{
    dialect language = current_dialect();
    if (code == NE_EXPR && language >= DIALECT_FORTRAN)
        return "/=";
    if (code == EXACT_DIV_EXPR || code == FLOOR_DIV_EXPR)
        return "/";
    static const std::map<tree_code, const char *> in_ada = {
        {EQ_EXPR, "="},        {TRUNC_MOD_EXPR, "rem"}, {FLOOR_MOD_EXPR, "mod"},
        {BIT_AND_EXPR, "and"}, {BIT_IOR_EXPR, "or"},    {BIT_XOR_EXPR, "xor"}};
    return language == DIALECT_ADA && in_ada.count(code) ? in_ada.at(code) : op_symbol_code(code);
}

const char *conjunction()
{
    return current_dialect() == DIALECT_ADA       ? " and "
           : current_dialect() == DIALECT_FORTRAN ? " .and. "
                                                  : " && ";
}

std::string element_text(const std::string &array, const std::string &index)
{
    if (current_dialect() == DIALECT_ADA)
        return array + " (" + index + ")";
    if (current_dialect() == DIALECT_FORTRAN)
        return array + "(" + index + ")";
    return (strchr("*&", array[0]) ? "(" + array + ")" : operand_text(array)) + "[" + index + "]";
}

/* Ada puts a space before a bracket that follows a name. */
std::string operand_text(const std::string &text)
{
    int nesting = 0;
    for (size_t i = 0; i < text.size(); i++) {
        nesting += (text[i] == '(' || text[i] == '[') - (text[i] == ')' || text[i] == ']');
        if (!nesting && text[i] == ' ' &&
            !(text[i + 1] == '(' && current_dialect() == DIALECT_ADA && ISIDNUM(text[i - 1])))
            return "(" + text + ")";
    }
    return text;
}

} // namespace era
