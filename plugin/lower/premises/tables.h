/* What a load from a constant table can yield, if its index is within the table. */
#ifndef ERA_TABLES_H
#define ERA_TABLES_H

#include "plugin/compat/gcc.h"

namespace era
{

struct table_lookup {
    tree index;
    tree first, last;     /* of the index */
    tree least, greatest; /* of the result */
    bool ends_at_zero;    /* the last element is zero, and no other */
};

/* False unless the load has one variable index, and each element is an integer that GCC knows. */
bool find_table_lookup(const gassign *load, table_lookup &found);

} // namespace era

#endif
