/* sanopt drops a check of alignment that comes after a check of the same pointer for null alone,
 * and takes two loads of one variable for the same pointer. An edit may have brought them together.
 */
#ifndef ERA_DISTINCT_CHECKS_H
#define ERA_DISTINCT_CHECKS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* For an edited function, just before sanopt. */
void keep_checks_apart(function *fun);

} // namespace era

#endif
