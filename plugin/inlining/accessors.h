/* Inlining on request, during the early passes. */
#ifndef ERA_ACCESSORS_H
#define ERA_ACCESSORS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Inlines what -O1 would have, and a little more. False if there was no such call. */
bool inline_small_callees(function *fun);

} // namespace era

#endif
