/* A function's source as tokens, without comments and strings. Fortran and Ada are in lower case.
 */
#ifndef ERA_FUNCTION_TEXT_H
#define ERA_FUNCTION_TEXT_H

#include "plugin/compat/gcc.h"

namespace era
{

typedef std::vector<std::string> token_list;

/* Words and numbers, and each other character on its own. */
token_list tokens_of(const std::string &code);

bool is_among(const std::string &word, std::initializer_list<const char *> words);

class function_text
{
  public:
    explicit function_text(function *fun);

    /* A directive of any language starts with `#`. */
    token_list tokens(int line) const;

    /* A name that the function does not use may be private, or hidden. */
    bool uses(const std::string &word) const;

    /* Whether the word stands anywhere without a bracket after it. */
    bool has_variable(const std::string &word) const;

    /* How often the line declares the name, assigns to it, or passes it to what could. */
    unsigned changes_of(const std::string &name, int line) const;

    const int first_line;
    bool is_fixed_form = false;

  private:
    std::string code_of(std::string line);

    std::vector<token_list> lines;
    bool is_in_comment = false;
};

} // namespace era

#endif
