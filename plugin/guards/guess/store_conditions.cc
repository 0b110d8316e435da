/* A store through `char *` may change the length of the very string that it fills. The conditions
 * here say that the loop's stores all miss the objects from which the guard has loaded. */
#include "plugin/guards/guess/guard_conditions.h"
#include "plugin/lower/premises/block_writes.h"

namespace era
{
namespace
{

const size_t MAX_PAIRS = 6;

} // namespace

bool guard_conditions::find_address(tree reference, era_form &address)
{
    poly_int64 offset = 0;
    HOST_WIDE_INT bytes = 0;
    tree base = get_addr_base_and_unit_offset(reference, &offset);
    if (!base || !offset.is_constant(&bytes) ||
        !ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))) ||
        (TREE_CODE(base) != MEM_REF && !(VAR_P(base) && TREE_ADDRESSABLE(base))))
        return false;
    address = DECL_P(base) ? linear.atom(build_fold_addr_expr(base)) + bytes
                           : linear.modular(TREE_OPERAND(base, 0)) +
                                 wi::to_wide(TREE_OPERAND(base, 1)).to_shwi() + bytes;
    return true;
}

/* All the bytes that a load reads or a store writes, over all trips. */
bool guard_conditions::find_extent(gimple *access, extent &result)
{
    block_write bytes = {};
    if (!find_block_write(access, bytes)) {
        tree place = gimple_assign_rhs1(access);
        bytes = {NULL_TREE, place, size_int(int_size_in_bytes(TREE_TYPE(place)))};
    }
    era_form address = bytes.pointer ? linear.modular(bytes.pointer) : era_form{};
    if (bytes.place && !find_address(bytes.place, address))
        return false;
    known = linear.known_in(gimple_bb(access));
    auto lessen = [&](era_form &form) {
        return era_find_least(&linear.guard, &form, known.data(), known.size()) &&
               add_found_conditions();
    };
    result = {address, -1 * (address + linear.exact(bytes.length) + -1)};
    if (!lessen(result.first) || !lessen(result.last))
        return false;
    result.last = -1 * result.last;
    return true;
}

bool guard_conditions::separate_loads_from_stores()
{
    std::vector<extent> objects;
    std::vector<extent> written;
    auto add_to = [](std::vector<extent> &all, const extent &one) {
        for (extent &other : all)
            if (era_same_sum(&other.first.sum, &one.first.sum) &&
                era_same_sum(&other.last.sum, &one.last.sum)) {
                other.first.constant = era_min(other.first.constant, one.first.constant);
                other.last.constant = era_max(other.last.constant, one.last.constant);
                return;
            }
        all.push_back(one);
    };
    /* With the lengths in hand, the pointers beside them are cheap, and vectorization needs them.
     */
    for (size_t i = 0; i < fixed.exposed.size() && !needed.loads.empty(); i++)
        attempt(
            [&] { return add_terms_of(linear.atom(gimple_assign_lhs(fixed.exposed[i])), false); });
    for (size_t i = 0; i < needed.loads.size(); i++) {
        gassign *load = needed.loads[i];
        extent bytes = {};
        if (!find_extent(load, bytes))
            return false;
        add_to(objects, bytes);
        for (gimple *store : fixed.clobbers(load)) {
            if (!find_extent(store, bytes))
                return false;
            add_to(written, bytes);
        }
    }
    size_t load_count = needed.loads.size();
    era_form space = era_form_of_constant(era_int{1} << POINTER_SIZE);
    /* Two extents overlap just if this distance, taken unsigned, is within their joint length. */
    for (const extent &object : objects)
        for (const extent &bytes : written)
            if (!add_condition(era_fixed_operation(&linear.guard, ERA_RESIDUE,
                                                   object.last - bytes.first, space) -
                               (bytes.last - bytes.first) - (object.last - object.first) + -1))
                return false;
    return objects.size() * written.size() <= MAX_PAIRS && needed.loads.size() == load_count;
}

} // namespace era
