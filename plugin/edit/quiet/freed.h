/* GCC warns, in its last pass, of each use of a pointer that a call of free or realloc
 * dominates. An edit can bring that about, or let GCC sink a harmless use past the call. */
#ifndef ERA_FREED_H
#define ERA_FREED_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Silences the uses that no such call dominates as yet. Needs the dominators. */
void spare_freed_pointers(function *fun);

} // namespace era

#endif
