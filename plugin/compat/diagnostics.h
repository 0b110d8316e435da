/* Where GCC's diagnostics differ between releases. */
#ifndef ERA_COMPAT_DIAGNOSTICS_H
#define ERA_COMPAT_DIAGNOSTICS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* A plugin cannot add an option. But GCC asks for the name of each diagnostic's option, for the
 * text, for JSON and for SARIF, and whether that option is on. */
struct option_hooks {
    const char *(*own_name)(); /* null for one of GCC's diagnostics */
    bool (*is_spared)(int option);
};

void install_option_hooks(option_hooks wanted);

} // namespace era

#endif
