/* What happens when a compiler has no build of the plugin. Nothing here calls into that compiler.
 */
#ifndef ERA_MISMATCH_H
#define ERA_MISMATCH_H

struct plugin_name_args;

/* The greatest of those given applies, so that a user can overrule the specs file's `warn`. */
typedef enum {
    ERA_MISMATCH_UNKNOWN,
    ERA_MISMATCH_WARN,
    ERA_MISMATCH_QUIET,
    ERA_MISMATCH_ERROR
} era_mismatch;

/* The value of the argument `mismatch`, which may be null. */
era_mismatch era_parse_mismatch(const char *value);

/* Says what is wrong and how to mend it, and exits unless the arguments allow going on. */
void era_refuse_compiler(const struct plugin_name_args *arguments, const char *problem);

#endif
