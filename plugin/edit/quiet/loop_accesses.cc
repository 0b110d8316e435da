#include "plugin/edit/quiet/loop_accesses.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

const size_t MAX_SLICE = 8;

/* GCC takes one function at a time through the passes. */
struct {
    unsigned function; /* by DECL_UID */
    std::vector<location_t> places;
} noted;

location_t place_of(const gimple *statement)
{
    return LOCATION_LOCUS(gimple_location(statement));
}

bool is_in_loop(gimple *statement)
{
    return gimple_bb(statement) && loop_outer(gimple_bb(statement)->loop_father);
}

/* GCC also copies what follows a loop, for each number of trips. */
bool depends_on_loop(gimple *access)
{
    if (is_in_loop(access))
        return true;
    for (tree name : slice_of(names_used_by(access), MAX_SLICE, is_computation_or_phi))
        if (is_in_loop(SSA_NAME_DEF_STMT(name)))
            return true;
    return false;
}

} // namespace

void note_loop_accesses(function *fun)
{
    if (!was_edited(fun))
        noted = {DECL_UID(fun->decl), {}};
    for_each_statement(fun, [&](gimple *statement) {
        if (is_gimple_assign(statement) && gimple_vuse(statement) && depends_on_loop(statement))
            noted.places.push_back(place_of(statement));
    });
    std::sort(noted.places.begin(), noted.places.end());
}

bool was_edited(function *fun)
{
    return noted.function == DECL_UID(fun->decl);
}

void silence_loop_accesses(function *fun)
{
    if (!was_edited(fun) || noted.places.empty())
        return;
    for_each_statement(fun, [&](gimple *statement) {
        class loop *loop = gimple_bb(statement)->loop_father;
        if (gimple_vuse(statement) && !(loop->dont_vectorize && loop->unroll == 1) &&
            std::binary_search(noted.places.begin(), noted.places.end(), place_of(statement)))
            silence_all(statement);
    });
}

} // namespace era
