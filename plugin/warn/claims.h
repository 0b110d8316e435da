/* ERA_PROVE: proves each claim, or fails the compilation, and then removes it. See include/era.h.
 */
#ifndef ERA_CLAIMS_H
#define ERA_CLAIMS_H

#include "plugin/settings/settings.h"

namespace era
{

/* Whether this is the call whose result decides if a claim's code runs. */
bool begins_claim(const gimple *statement);

/* Registers the pass, which keeps the reference. */
void register_claims(const char *plugin_name, const options &settings);

} // namespace era

#endif
