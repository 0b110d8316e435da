/* Bounds the static data whose every store is seen, by induction over the program's run: if each
 * load yields a value in the range, and then each store keeps to it, it always holds. */
#ifndef ERA_STATIC_RANGES_H
#define ERA_STATIC_RANGES_H

#include "plugin/settings/settings.h"

namespace era
{

/* Runs before inlining, while all bodies are at hand. */
void bound_static_data(const options &settings, const std::function<bool(function *)> &may_analyze);

} // namespace era

#endif
