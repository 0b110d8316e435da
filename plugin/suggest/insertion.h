/* The line before a loop, as a place for an assertion. What is in doubt is refused: a suggestion
 * must compile, and mean there what it meant to the analysis. */
#ifndef ERA_INSERTION_H
#define ERA_INSERTION_H

#include "plugin/compat/gcc.h"

namespace era
{

class insertion
{
  public:
    explicit insertion(class loop *loop);

    bool is_possible() const;

    /* Whether the text, which describes these values, has them there. */
    bool can_say(const std::string &text, const std::vector<tree> &values, tree memory) const;

    /* Whole lines that assert the conditions; none if they would be too long. */
    std::vector<std::string> lines_for(const std::vector<std::string> &conditions) const;

    location_t location;

  private:
    std::string code_of(int number) const;
    bool follows_a_statement() const;
    bool is_used_in_function(const std::string &word) const;
    bool is_in_scope(tree variable) const;
    bool is_current(tree name) const;
    bool is_had(tree name, tree memory) const;
    std::string statement_for(const std::vector<std::string> &conditions) const;

    class loop *loop;
    const char *file;
    int line;
    bool is_fixed_form;
};

/* Whether the value is a container's size, or is computed from the bounds of arrays alone. */
bool is_extent(tree value);

} // namespace era

#endif
