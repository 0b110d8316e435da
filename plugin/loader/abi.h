/* What plugin_init is given, as GCC's plugin.h declares it. The loader serves any GCC, so it cannot
 * use the headers of one. */
#ifndef ERA_ABI_H
#define ERA_ABI_H

#include <stdio.h>

struct plugin_argument {
    char *key;
    char *value;
};

struct plugin_name_args {
    char *base_name;
    const char *full_name;
    int argc;
    struct plugin_argument *argv;
    const char *version;
    const char *help;
};

struct plugin_gcc_version {
    const char *basever;
    const char *datestamp;
    const char *devphase;
    const char *revision;
    const char *configuration_arguments;
};

/* The file `compiler` beside each installed build: all that GCC's own version check compares.
 * Null if memory runs out. */
static inline char *era_identify_compiler(const struct plugin_gcc_version *gcc)
{
    char *text = NULL;
    return asprintf(&text, "%s\n%s\n%s\n%s\n%s\n", gcc->basever, gcc->datestamp, gcc->devphase,
                    gcc->revision, gcc->configuration_arguments) < 0
               ? NULL
               : text;
}

#endif
