/* What the plugin's arguments ask for. */
#ifndef ERA_SETTINGS_H
#define ERA_SETTINGS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* What `disable=` and the reports call the rewrites. */
enum rewrite_kind {
    REWRITE_BRANCH,
    REWRITE_SWITCH,
    REWRITE_COMPARISON,
    REWRITE_CHECK,
    REWRITE_CONSTANT,
    REWRITE_ASSIGNMENT,
    REWRITE_STORE,
    REWRITE_REUSE,
    REWRITE_VERSIONING,
    REWRITE_REGION,
    REWRITE_REPETITION,
    REWRITE_INLINING,
    REWRITE_HOISTING,
    REWRITE_CHEAPENING,
    REWRITE_STUB,
    REWRITE_KIND_COUNT
};

extern const char *const rewrite_names[REWRITE_KIND_COUNT];

/* What `warn=` and the messages call the warnings. Errors come first, then advice. */
enum warning_kind {
    WARN_INDEFINITE,
    WARN_DIVISION,
    WARN_RANGE,
    WARN_NULL,
    WARN_CHECK,
    WARN_ASSERTION,
    WARN_INACCESSIBLE,
    WARN_REDUNDANT,
    WARN_UNUSED,
    WARN_SIMPLER,
    WARNING_KIND_COUNT
};

extern const char *const warning_names[WARNING_KIND_COUNT];

struct options {
    FILE *dump = nullptr;
    const char *dump_name = nullptr; /* null for standard error */
    const char *report_folder = nullptr;
    bool invariants = false;
    bool missed = false;
    bool internals = false;
    bool suggests = false; /* with fix-its */
    bool counts = false;
    bool is_net = false;
    bool verify = false;
    bool verifies_premises = false;
    bool crosses_calls = true;
    era_level level = ERA_LEVEL_ORDER;
    uint32_t threshold = ERA_AUTOMATIC;
    uint32_t budget = ERA_AUTOMATIC;
    uint32_t copy_size = 1200;
    uint32_t limit = UINT32_MAX;
    bool disabled[REWRITE_KIND_COUNT] = {};
    bool warned[WARNING_KIND_COUNT] = {};
    bool is_error[WARNING_KIND_COUNT] = {};
    std::vector<std::string> only, skip;
};

} // namespace era

#endif
