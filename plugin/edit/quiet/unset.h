/* -Wmaybe-uninitialized, for a function that is about to be edited.
 *
 * In `if (c) x = 1; ...; if (c) use (x);` GCC is silent only while it can match the two tests, and
 * any edit may hide that match: one of them is folded, or a copied loop comes between. So the
 * warning is turned off for a variable that is used only behind such a test. If a use can be
 * reached without one, GCC would have warned anyway, and still does.
 */
#ifndef ERA_UNSET_H
#define ERA_UNSET_H

#include "plugin/compat/gcc.h"

namespace era
{

void spare_guarded_variables(function *fun);

} // namespace era

#endif
