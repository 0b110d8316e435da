#include "plugin/loop_accesses.h"

#include "plugin/statements.h"

namespace era
{
namespace
{

/* GCC takes one function at a time through the passes. */
struct {
    unsigned function; /* by DECL_UID */
    std::vector<location_t> places;
} noted;

location_t place_of(const gimple *statement)
{
    return LOCATION_LOCUS(gimple_location(statement));
}

} // namespace

void note_loop_accesses(function *fun, const std::vector<rewrite> &rewrites)
{
    std::vector<basic_block> tests;
    for (const rewrite &r : rewrites)
        if (r.kind <= REWRITE_CHECK)
            tests.push_back(gimple_bb(r.place.statement));
    note_loop_accesses(fun, tests);
}

void note_loop_accesses(function *fun, const std::vector<basic_block> &tests)
{
    if (noted.function != DECL_UID(fun->decl))
        noted = {DECL_UID(fun->decl), {}};
    hash_set<class loop *> loops;
    for (basic_block block : tests)
        if (loop_outer(block->loop_father))
            loops.add(block->loop_father);
    for_each_statement(fun, [&](gimple *statement) {
        if (is_gimple_assign(statement) && gimple_vuse(statement) &&
            loops.contains(gimple_bb(statement)->loop_father))
            noted.places.push_back(place_of(statement));
    });
    std::sort(noted.places.begin(), noted.places.end());
}

void silence_loop_accesses(function *fun)
{
    if (noted.function != DECL_UID(fun->decl) || noted.places.empty())
        return;
    for_each_statement(fun, [&](gimple *statement) {
        class loop *loop = gimple_bb(statement)->loop_father;
        if (gimple_vuse(statement) && !(loop->dont_vectorize && loop->unroll == 1) &&
            std::binary_search(noted.places.begin(), noted.places.end(), place_of(statement)))
            silence_all(statement);
    });
}

} // namespace era
