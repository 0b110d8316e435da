/* Whether a warning is given at a line, and as what. See docs/diagnostics.md. */
#ifndef ERA_SEVERITY_H
#define ERA_SEVERITY_H

#include "plugin/settings/settings.h"

namespace era
{

/* Has GCC name the kinds as it does its options, and accept them in its pragma. */
void register_kinds_of_warning();

/* False if the source silences it there. */
bool give_warning(const options &settings, warning_kind kind, location_t location,
                  const std::string &text);

} // namespace era

#endif
