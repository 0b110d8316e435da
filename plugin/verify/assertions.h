/* Run-time assertions, for verify mode. Their conditions are built from GIMPLE, apart from the
 * lowering that they check, and are not simplified. */
#ifndef ERA_ASSERTIONS_H
#define ERA_ASSERTIONS_H

#include "plugin/compat/gcc.h"

namespace era
{

class condition_builder
{
  public:
    tree emit(tree type, tree_code code, tree a, tree b = NULL_TREE);
    tree test(tree_code code, tree a, tree b);
    tree convert(tree type, tree value);

    /* A copy of an integer or pointer of which GCC knows nothing, so that it cannot settle the
     * assertion by the very premise that is in question. */
    tree hidden(tree value);

    tree both(tree a, tree b);
    tree either(tree a, tree b);
    tree identical(tree a, tree b);

    gimple_seq sequence = nullptr;
};

/* The target's widest integer type. */
tree widest_type(signop sign);

class assertions
{
  public:
    /* The condition's statements must be in the function by the time of `finish`. */
    void add_finding(tree condition, location_t location);
    void add_premise(tree condition, location_t location, const char *subject);

    /* Adds the branches. Returns TODO flags. */
    unsigned finish(function *fun);

  private:
    struct entry {
        tree condition;
        location_t location;
        std::string message;
    };

    std::vector<entry> entries;
};

} // namespace era

#endif
