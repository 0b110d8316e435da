/* The plugin's passes, and their places among GCC's. */
#ifndef ERA_PASS_H
#define ERA_PASS_H

#include "plugin/report/report.h"

namespace era
{

/* Registers the passes, which keep both references. */
void register_passes(const char *plugin_name, const options &settings, report &output);

} // namespace era

#endif
