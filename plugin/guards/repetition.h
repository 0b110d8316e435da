/* An inner loop that makes the same checks of the same values each time that it is entered:
 *
 *     do j = 1, m
 *       do i = 1, n;  t = t + w(index(i), j)
 *
 * Once it has run to its end, they are known to pass. From then on a copy without them runs.
 */
#ifndef ERA_REPETITION_H
#define ERA_REPETITION_H

#include "plugin/report/report.h"

namespace era
{

/* Copies up to `allowed` loops, and takes their number off it. Returns TODO flags. */
unsigned skip_repeated_checks(function *fun, const options &settings, report &output,
                              size_t &allowed);

} // namespace era

#endif
