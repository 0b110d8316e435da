#include "plugin/warn/source.h"

#include <langhooks.h>

namespace era
{
namespace
{

/* How many definitions are searched for anything but constants. */
const unsigned MAX_DEFINITIONS = 32;

/* These mean the same in every configuration. */
bool is_keyword_in_effect(const char *macro)
{
    for (const char *name : {"NULL", "true", "false", "bool"})
        if (!strcmp(macro, name))
            return true;
    return false;
}

bool is_instantiated(tree declaration)
{
    for (tree scope = declaration; scope && (DECL_P(scope) || TYPE_P(scope));
         scope = DECL_P(scope) ? DECL_CONTEXT(scope) : TYPE_CONTEXT(scope))
        if ((TREE_CODE(scope) == FUNCTION_DECL || RECORD_OR_UNION_TYPE_P(scope)) &&
            lang_hooks.get_innermost_generic_args(scope))
            return true;
    return false;
}

bool is_conditional_directive(const std::string &line)
{
    size_t hash = line.find_first_not_of(" \t");
    if (hash == std::string::npos || line[hash] != '#')
        return false;
    size_t name = line.find_first_not_of(" \t", hash + 1);
    return name != std::string::npos && (!line.compare(name, 2, "if") || line[name] == 'e');
}

/* The first of the declarations that has the variable's name, or null. */
tree find_namesake(tree declarations, tree variable)
{
    while (declarations && DECL_NAME(declarations) != DECL_NAME(variable))
        declarations = DECL_CHAIN(declarations);
    return declarations;
}

} // namespace

const char *callee_name(const gimple *statement)
{
    tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
    return callee && DECL_NAME(callee) ? IDENTIFIER_POINTER(DECL_NAME(callee)) : "";
}

bool is_c_family()
{
    return lang_GNU_C() || lang_GNU_CXX();
}

location_t expansion_point(location_t location)
{
    return linemap_resolve_location(line_table, location, LRK_MACRO_EXPANSION_POINT, nullptr);
}

bool is_written(const gimple *statement)
{
    location_t location = gimple_location(statement);
    bool acts = is_gimple_assign(statement)
                    ? !gimple_clobber_p(statement)
                    : is_gimple_call(statement) || gimple_code(statement) == GIMPLE_COND ||
                          gimple_code(statement) == GIMPLE_SWITCH ||
                          gimple_code(statement) == GIMPLE_RETURN;
    return acts && LOCATION_LOCUS(location) > BUILTINS_LOCATION &&
           !from_macro_expansion_at(location);
}

tree variable_behind(tree value)
{
    tree variable = TREE_CODE(value) == SSA_NAME ? SSA_NAME_VAR(value) : NULL_TREE;
    return variable && DECL_NAME(variable) && !DECL_ARTIFICIAL(variable) ? variable : NULL_TREE;
}

bool is_named_by(const gimple *statement, tree variable)
{
    if (is_c_family())
        return true;
    expanded_location place = expand_location(gimple_location(statement));
    return has_word(source_line(place.file, place.line), IDENTIFIER_POINTER(DECL_NAME(variable)));
}

bool is_assigned_by(const gimple *statement, tree variable)
{
    if (is_c_family())
        return true;
    expanded_location place = expand_location(gimple_location(statement));
    std::string text = source_line(place.file, place.line);
    text.erase(std::remove_if(text.begin(), text.end(), [](char c) { return ISSPACE(c); }),
               text.end());
    return !strcasecmp(text.substr(0, text.find_first_of(":=")).c_str(),
                       IDENTIFIER_POINTER(DECL_NAME(variable)));
}

bool is_visible_at(const gimple *statement, tree variable)
{
    for (tree scope = gimple_block(statement); scope && TREE_CODE(scope) == BLOCK;
         scope = BLOCK_SUPERCONTEXT(scope))
        if (tree found = find_namesake(BLOCK_VARS(scope), variable))
            return found == variable;
    return find_namesake(DECL_ARGUMENTS(current_function_decl), variable) == variable;
}

bool is_literal(tree value)
{
    std::vector<tree> parts(1, value);
    for (size_t i = 0; i < parts.size() && i < MAX_DEFINITIONS; i++) {
        if (is_gimple_min_invariant(parts[i]))
            continue;
        gimple *definition =
            TREE_CODE(parts[i]) == SSA_NAME ? SSA_NAME_DEF_STMT(parts[i]) : nullptr;
        if (!definition || !is_gimple_assign(definition) || gimple_vuse(definition))
            return false;
        for (unsigned operand = 1; operand < gimple_num_ops(definition); operand++)
            parts.push_back(gimple_op(definition, operand));
    }
    return true;
}

bool has_variants(function *fun)
{
    expanded_location start = expand_location(DECL_SOURCE_LOCATION(fun->decl));
    int end = LOCATION_LINE(fun->function_end_locus);
    for (int line = start.line; line < end; line++)
        if (is_conditional_directive(source_line(start.file, line)))
            return true;
    return is_c_family()
               ? is_instantiated(fun->decl)
               : !start.file || strcmp(lbasename(start.file), lbasename(main_input_filename)) != 0;
}

bool has_word(const std::string &text, const char *word)
{
    size_t length = strlen(word);
    auto compare = is_c_family() ? strncmp : strncasecmp;
    for (size_t at = 0; at + length <= text.size(); at++)
        if (!compare(&text[at], word, length) && (!at || !ISIDNUM(text[at - 1])) &&
            !ISIDNUM(text[at + length]))
            return true;
    return false;
}

bool macro_lines::use::operator<(const use &other) const
{
    return file == other.file ? line < other.line : std::less<const char *>()(file, other.file);
}

macro_lines::macro_lines()
{
    for (unsigned i = 0; i < LINEMAPS_MACRO_USED(line_table); i++) {
        const line_map_macro *map = LINEMAPS_MACRO_MAP_AT(line_table, static_cast<int>(i));
        location_t point = expansion_point_of(map);
        if (from_macro_expansion_at(point) || !map->macro)
            continue;
        const char *name = linemap_map_get_macro_name(map);
        expanded_location place = expand_location(point);
        if (!is_keyword_in_effect(name))
            uses.push_back({place.file, place.line, place.column + strlen(name) - 1});
    }
    std::sort(uses.begin(), uses.end());
}

bool macro_lines::contains(const char *file, int line) const
{
    return std::binary_search(uses.begin(), uses.end(), use{file, line, 0});
}

std::pair<macro_lines::iterator, macro_lines::iterator>
macro_lines::uses_in(const gimple *statement) const
{
    location_t location = gimple_location(statement);
    expanded_location first = expand_location(get_start(location));
    int last = std::max(first.line, LOCATION_LINE(get_finish(location)));
    return {std::lower_bound(uses.begin(), uses.end(), use{first.file, first.line, 0}),
            std::upper_bound(uses.begin(), uses.end(), use{first.file, last, 0})};
}

bool macro_lines::touches(const gimple *statement) const
{
    auto found = uses_in(statement);
    return found.first != found.second || from_macro_expansion_at(gimple_location(statement));
}

bool macro_lines::touches_with_arguments(const gimple *statement) const
{
    auto found = uses_in(statement);
    return std::any_of(found.first, found.second, [](const use &u) {
        std::string text = source_line(u.file, u.line);
        size_t next = text.find_first_not_of(" \t", u.end);
        return next != std::string::npos && text[next] == '(';
    });
}

} // namespace era
