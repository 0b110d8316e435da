#include "plugin/loader/mismatch.h"

#include "plugin/loader/abi.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

era_mismatch era_parse_mismatch(const char *value)
{
    static const char *const names[] = {"", "warn", "quiet", "error"};
    for (era_mismatch choice = ERA_MISMATCH_WARN; value && choice <= ERA_MISMATCH_ERROR; choice++)
        if (!strcmp(value, names[choice]))
            return choice;
    return ERA_MISMATCH_UNKNOWN;
}

/* The warning bypasses GCC's diagnostics, so -Werror cannot make it fatal. */
void era_refuse_compiler(const struct plugin_name_args *arguments, const char *problem)
{
    era_mismatch choice = ERA_MISMATCH_UNKNOWN;
    for (int i = 0; i < arguments->argc; i++) {
        era_mismatch given = era_parse_mismatch(arguments->argv[i].value);
        if (!strcmp(arguments->argv[i].key, "mismatch") && given > choice)
            choice = given;
    }
    if (choice == ERA_MISMATCH_WARN) {
        (void)fprintf(stderr, "%s: warning: era: compiling without the plugin: %s\n",
                      program_invocation_short_name, problem);
    } else if (choice != ERA_MISMATCH_QUIET) {
        (void)fprintf(stderr,
                      "%s: error: era: %s, or pass -fplugin-arg-%s-mismatch=warn to compile "
                      "without it\n",
                      program_invocation_short_name, problem, arguments->base_name);
        exit(EXIT_FAILURE);
    }
}
