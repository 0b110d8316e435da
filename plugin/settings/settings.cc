#include "plugin/settings/settings.h"

namespace era
{

const char *const rewrite_names[REWRITE_KIND_COUNT] = {
    "branch",     "switch", "comparison", "check",    "constant", "assignment", "store", "reuse",
    "versioning", "region", "repetition", "inlining", "hoisting", "cheapening", "stub"};

const char *const warning_names[WARNING_KIND_COUNT] = {
    "indefinite", "division",     "range",     "null",   "check",
    "assertion",  "inaccessible", "redundant", "unused", "simpler"};

} // namespace era
