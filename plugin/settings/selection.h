/* Which functions the plugin looks at. */
#ifndef ERA_SELECTION_H
#define ERA_SELECTION_H

#include "plugin/settings/settings.h"

namespace era
{

/* Functions with this attribute are left alone. */
extern const char opt_out_attribute[];

/* Whether the attribute, `only=` or `skip=` rules the function out. */
bool is_left_alone(const options &settings, function *fun);

/* From now on, in this process. */
void leave_all_alone();

/* Whether the unit defines one that `only=` or `skip=` would take the name for. */
bool names_a_function(const std::string &name);

/* Control can come back into these by ways that the graph shows only in part. */
bool is_jumped_into(const function *fun);

/* Whether the function is optimized, and not left alone. */
bool is_wanted(const options &settings, function *fun);

} // namespace era

#endif
