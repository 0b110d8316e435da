/* The line before a loop, as a place for an assertion. What is in doubt is refused: a suggestion
 * must compile, and mean there what it meant to the analysis. */
#ifndef ERA_INSERTION_H
#define ERA_INSERTION_H

#include "plugin/suggest/function_text.h"

namespace era
{

class insertion
{
  public:
    insertion(class loop *loop, const function_text &text);

    bool is_possible() const;

    /* Whether the condition, which describes these values, has them there. */
    bool can_say(const std::string &condition, const std::vector<tree> &values, tree memory) const;

    /* Whole lines that assert the conditions; none if they would be too long. */
    std::vector<std::string> lines_for(const std::vector<std::string> &conditions) const;

    location_t location;

  private:
    bool follows_a_statement() const;
    bool is_in_scope(tree variable) const;
    bool is_current(tree name) const;
    bool is_had(tree name, tree memory) const;
    std::string statement_for(const std::vector<std::string> &conditions) const;

    class loop *loop;
    const char *file;
    int line;
    const function_text &text;
};

/* Whether the value is a container's size, or is computed from the bounds of arrays alone. */
bool is_extent(tree value);

} // namespace era

#endif
