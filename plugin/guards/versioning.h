/* Loop versioning: one test before a loop in place of one in each trip.
 *
 *     if (guard)  the loop, less the checks that the analysis proves dead under the guard
 *     else        the loop as it was, so that a check that fails still fails on the same trip
 */
#ifndef ERA_VERSIONING_H
#define ERA_VERSIONING_H

#include "plugin/guards/guard_proof.h"
#include "plugin/report/report.h"

namespace era
{

/* Versions up to `allowed` loops, and takes their number off it. Returns TODO flags. */
unsigned version_loops(function *fun, const options &settings, report &output, size_t &allowed);

/* A loop whose guard stands before it, and is worth its cost. */
struct guarded_choice {
    class loop *loop;
    std::unique_ptr<guard_conditions> source;
    std::unique_ptr<guard_proof> outcome;
};

/* choose_loops.cc: no two of them are nested. Reports on the loops that it passes over. */
std::vector<guarded_choice> choose_loops(function *fun, const options &settings, report &output,
                                         size_t allowed);

} // namespace era

#endif
