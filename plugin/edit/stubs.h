/* GCC splits the failing path off a small function, as a stub that never returns, and compiles the
 * stub before its callers. It would stay in the object even if every call of it then goes. */
#ifndef ERA_STUBS_H
#define ERA_STUBS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* For the end of the interprocedural passes. */
void put_off_stubs();

/* For the end of every function's passes, whatever its options. */
void demand_called_stubs(function *fun);

} // namespace era

#endif
