#include "plugin/lower/premises/block_writes.h"

namespace era
{

bool find_block_write(gimple *statement, block_write &found)
{
    tree result = gimple_get_lhs(statement);
    if (gimple_assign_single_p(statement)) {
        found = {NULL_TREE, result, TYPE_SIZE_UNIT(TREE_TYPE(result))};
        return gimple_vdef(statement) && !gimple_has_volatile_ops(statement) &&
               !gimple_clobber_p(statement) && found.length && tree_fits_uhwi_p(found.length) &&
               TREE_CODE(gimple_assign_rhs1(statement)) != WITH_SIZE_EXPR &&
               TYPE_PRECISION(sizetype) == POINTER_SIZE;
    }
    if (!gimple_call_builtin_p(statement, BUILT_IN_MEMCPY) &&
        !gimple_call_builtin_p(statement, BUILT_IN_MEMMOVE) &&
        !gimple_call_builtin_p(statement, BUILT_IN_MEMSET))
        return false;
    found = {gimple_call_arg(statement, 0), NULL_TREE, gimple_call_arg(statement, 2)};
    tree type = TREE_TYPE(found.length);
    return (!result || TREE_CODE(result) == SSA_NAME) && TYPE_UNSIGNED(type) &&
           TYPE_PRECISION(type) == POINTER_SIZE &&
           TYPE_PRECISION(TREE_TYPE(found.pointer)) == POINTER_SIZE &&
           ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(TREE_TYPE(found.pointer))));
}

} // namespace era
