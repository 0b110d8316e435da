/* No sanitizer's report is lost: every check that ran before an edit still runs after it.
 *
 * .UBSAN_CHECK_ADD and its likes are const calls: GCC deletes one whose result is unused, and sinks
 * one to where it is used. The same goes for a const or pure function that holds one, and for the
 * operations that trap under -ftrapv. An edit can take a use away in too many ways to trace, and
 * may rest on the check having run. So a function that is edited at all gives each of them a use
 * that stays.
 */
#ifndef ERA_KEEP_CHECKS_H
#define ERA_KEEP_CHECKS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Whether a sanitizer or -ftrapv is on, for any function of the unit. */
bool has_deletable_checks();

/* False for a function in which no edit is safe. */
bool can_keep_checks(function *fun);

/* For a function that is about to be edited, and for a check that is about to be removed. */
void keep_checks(function *fun);
void release_check(gimple *check);

/* Whether the call compiles, or keeps its checks, only while the function returns its result. */
bool must_return_result(gcall *call);

/* Whether one of GCC's passes must skip an edited function. */
bool would_tell_callers_too_much(function *fun, const opt_pass *pass);

} // namespace era

#endif
