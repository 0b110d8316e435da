/* The checks that are still there when GCC's passes are done. */
#ifndef ERA_SURVIVORS_H
#define ERA_SURVIVORS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* A branch on the flag of an overflow test is that same check, not another. */
bool counts_as_check(gimple *statement);

/* What finds the check again after other passes, and in another compilation. Inlining only adds to
 * the end of it. */
std::string trace_of(gimple *check);

/* The end of a trace, from this mark on. */
const char START_OF_PLACES = '\1';
std::string trace_of(location_t location);

/* In the order in which they run. */
std::vector<gimple *> surviving_checks(function *fun);

} // namespace era

#endif
