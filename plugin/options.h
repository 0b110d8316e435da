/* The plugin's arguments. */
#ifndef ERA_OPTIONS_H
#define ERA_OPTIONS_H

#include "plugin/settings/settings.h"

namespace era
{

/* Ends the compilation with one error if an argument is wrong. */
options parse_options(const plugin_name_args &arguments);

extern const char help_text[];

} // namespace era

#endif
