/* What the user wrote, as against what a macro, a template or the front end made. */
#ifndef ERA_SOURCE_H
#define ERA_SOURCE_H

#include "plugin/gimple/statements.h"

namespace era
{

/* The name of the function that the statement calls, or "". */
const char *callee_name(const gimple *statement);

/* Only these front ends mark what they make up. For the others the text has to be consulted. */
bool is_c_family();

/* Where the outermost macro was used, or the location itself. */
location_t expansion_point(location_t location);

/* Whether the statement does something, and has a place in the source outside all macros. */
bool is_written(const gimple *statement);

/* The user's variable of which the value is a version, or null. */
tree variable_behind(tree value);

/* Whether the statement's text names the variable. */
bool is_named_by(const gimple *statement, tree variable);

/* Whether its text is an assignment to the variable, unlike a DO or a call with an out parameter.
 */
bool is_assigned_by(const gimple *statement, tree variable);

/* Whether the variable's name means that variable at the statement. */
bool is_visible_at(const gimple *statement, tree variable);

/* Whether the value is computed from constants alone, as a setting or a named number is. */
bool is_literal(tree value);

/* Whether the same text is compiled in other ways too: a template, a generic from another
 * file, or a body that holds an #if. */
bool has_variants(function *fun);

bool has_word(const std::string &text, const char *word);

/* The lines of the unit on which a macro is used. In `if (IS_EMPTY(p))` or `r = RATIO(a, b)` the
 * operation gets the location of the `if` or the `=`, so its own location does not tell. */
class macro_lines
{
  public:
    macro_lines();
    bool contains(const char *file, int line) const;

    /* Whether the statement's lines use any macro, and whether one that takes arguments. */
    bool touches(const gimple *statement) const;
    bool touches_with_arguments(const gimple *statement) const;

  private:
    struct use {
        const char *file;
        int line;
        size_t end; /* the offset in the line just past the macro's name */
        bool operator<(const use &other) const;
    };
    using iterator = std::vector<use>::const_iterator;
    std::pair<iterator, iterator> uses_in(const gimple *statement) const;

    std::vector<use> uses; /* sorted */
};

} // namespace era

#endif
