/* One look at a function: lower, analyse, choose, report, edit. */
#ifndef ERA_ANALYSE_H
#define ERA_ANALYSE_H

#include "plugin/report/report.h"

namespace era
{

/* What the passes share. GCC takes one function at a time through them all. */
struct shared_state {
    const options &settings;
    report &output;
    size_t rewrites_left;
    bool second_look_wanted, has_versioned;
    std::set<unsigned> discounted; /* the functions whose checks the inliner does not count */
};

/* Whether the function is wanted, and may be edited. */
bool is_chosen(const options &settings, function *fun);

/* Returns TODO flags. */
unsigned analyse(shared_state &shared, function *fun, bool is_late);

/* For the whole unit, before inlining. */
void analyse_with_callers(shared_state &shared);

} // namespace era

#endif
