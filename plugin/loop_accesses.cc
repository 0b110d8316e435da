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
    /* Where GCC vectorizes freely, any edit may decide it for any loop. */
    bool is_any_loop =
        flag_tree_loop_vectorize && flag_vect_cost_model != VECT_COST_MODEL_VERY_CHEAP;
    hash_set<class loop *> loops;
    for (basic_block block : tests)
        if (loop_outer(block->loop_father))
            loops.add(block->loop_father);
    for_each_statement(fun, [&](gimple *statement) {
        class loop *loop = gimple_bb(statement)->loop_father;
        if (is_gimple_assign(statement) && gimple_vuse(statement) &&
            (loops.contains(loop) || (is_any_loop && loop_outer(loop) && !loop->inner)))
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
