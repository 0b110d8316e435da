/* What every edit must be preceded by, so that GCC's later passes neither warn nor drop more. */
#ifndef ERA_BEFORE_EDIT_H
#define ERA_BEFORE_EDIT_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Before inlining, each test stays as a dead end, and the rest is done once that goes. */
void before_edit(function *fun, bool is_before_inlining = false);

} // namespace era

#endif
