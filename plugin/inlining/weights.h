/* Checks weigh nothing with the inliner, so that it decides as it would for unchecked code.
 *
 * Only GCC's estimates of size and time change. The code stays as it is, and with it each message,
 * exception and line of a backtrace.
 */
#ifndef ERA_WEIGHTS_H
#define ERA_WEIGHTS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* In GCC's units. */
struct inlining_sizes {
    int checked, unchecked;
};

/* Whether the function has checks, and may be inlined somewhere. */
bool may_gain_by_discount(function *fun);

/* Call this each time that GCC has measured the function. */
inlining_sizes discount_checks(function *fun);

/* Inlined, such a function may lose its checks to GCC itself, which then warns of the accesses that
 * it vectorizes or unrolls. Call this after the loop passes, with the functions' DECL_UIDs. */
void silence_inlined_accesses(function *fun, const std::set<unsigned> &discounted);

} // namespace era

#endif
