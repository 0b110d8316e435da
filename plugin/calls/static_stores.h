/* Which static data nothing but the unit's own assignments can change, and a check depends on. */
#ifndef ERA_STATIC_STORES_H
#define ERA_STATIC_STORES_H

#include "plugin/lower/model.h"
#include "plugin/lower/premises/static_data.h"

namespace era
{

struct private_cell {
    static_cell cell;
    tree type;
    era_interval initial; /* and all constants that are stored */

    /* The other stores, wherever a load could see them. */
    std::vector<std::pair<function *, watched_store>> stores;
};

std::vector<private_cell> find_private_cells();

era_int integer_value(tree constant);

} // namespace era

#endif
