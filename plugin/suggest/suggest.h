/* Assertions that would remove a loop's checks. Each is a guard in the words of the source, cut
 * down to the tests that the analysis needs to prove those checks dead. */
#ifndef ERA_SUGGEST_H
#define ERA_SUGGEST_H

#include "plugin/report/report.h"

namespace era
{

/* Leaves the function as it would be before versioning anyway. */
void suggest_assertions(function *fun, const options &settings, report &output);

} // namespace era

#endif
