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

/* In the order in which they run. */
std::vector<gimple *> surviving_checks(function *fun);

} // namespace era

#endif
