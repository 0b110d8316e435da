/* The ranges of static data whose every store was seen. They are kept as an attribute of the
 * variable, which also takes them to the link under LTO. */
#ifndef ERA_STATIC_DATA_H
#define ERA_STATIC_DATA_H

#include "plugin/compat/gcc.h"

namespace era
{

/* The integers of a variable that share a range: all of them, or those of one member. */
struct static_cell {
    tree variable, member;

    bool operator==(const static_cell &other) const
    {
        return variable == other.variable && member == other.member;
    }
};

/* A front end may make a copy of a structure, and use the members of either. */
bool is_member_of(tree member, tree type);

/* False unless the reference names a whole integer of a static variable, by elements and members
 * of structures alone. */
bool find_static_cell(tree reference, static_cell &cell);

/* Either bound may be null, to take the range back. */
void set_static_range(static_cell cell, tree least, tree greatest);
bool get_static_range(tree reference, tree &least, tree &greatest);

} // namespace era

#endif
