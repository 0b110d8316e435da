/* What must hold for a check to pass. */
#ifndef ERA_REQUIREMENT_H
#define ERA_REQUIREMENT_H

#include "plugin/gimple/checks.h"

namespace era
{

std::string quoted(const std::string &code);

/* A clause, such as "`i < y.size()`". For a branch, `passes_if` is the outcome that passes. */
std::string requirement(gimple *check, bool passes_if);
std::string requirement(gimple *check);

/* Why an earlier test that looks like the check does not settle it, or "". Needs dominators. */
std::string misleading_test_before(gimple *check);

/* What tells the check from others at its place, and is the same for GCC's copies of it. */
std::string identity_of(gimple *check);

} // namespace era

#endif
