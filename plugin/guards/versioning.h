/* Versioning: one test before a region, in place of many checks within it.
 *
 *     if (guard)  the region, less the checks that the analysis proves dead under the guard
 *     else        the region as it was, so that a check that fails still fails at the same point
 */
#ifndef ERA_VERSIONING_H
#define ERA_VERSIONING_H

#include "plugin/guards/guard_proof.h"
#include "plugin/report/report.h"

namespace era
{

/* Versions up to `allowed` loops, and takes their number off it. Returns TODO flags. */
unsigned version_loops(function *fun, const options &settings, report &output, size_t &allowed);

/* The same for other regions: a loop with what follows it, a cycle with several entries, or a run
 * of checks. */
unsigned version_regions(function *fun, const options &settings, report &output, size_t &allowed);

bool has_check_in_loop(function *fun);

/* Gives each loop a preheader, and finds dominators. Undo with loop_optimizer_finalize. */
void prepare_loops(function *fun);

/* The original gives the warnings that plain GCC would. This one could only repeat them, or
 * add false ones for want of what its checks said. */
void silence_copy(const region &area);

/* A region whose guard stands before it, and is worth its cost. */
struct guarded_choice {
    std::unique_ptr<guard_conditions> source;
    std::unique_ptr<guard_proof> outcome;
};

/* choose_loops.cc: no two of them are nested. Reports on the loops that it passes over. */
std::vector<guarded_choice> choose_loops(function *fun, const options &settings, report &output,
                                         size_t allowed);

/* choose_regions.cc: no two of them overlap. */
bool may_have_regions(function *fun);
std::vector<guarded_choice> choose_regions(function *fun, const options &settings, size_t allowed);

} // namespace era

#endif
