/* Where a finding stands: in the user's own code, even if it is about a library's. */
#ifndef ERA_PLACES_H
#define ERA_PLACES_H

#include "plugin/gimple/statements.h"

namespace era
{

/* The statement's location or, if it has none, the nearest one. */
location_t location_of(site place);
location_t location_of(basic_block block);
std::string describe_location(location_t location);

/* The statement that stands for a loop: the last of its own tests, else any. Needs dominators. */
gimple *exit_of(class loop *loop);

/* The calls through which code was inlined into the function being compiled, innermost first. */
std::vector<location_t> inlined_calls(location_t location);

/* In a system header, or in a unit of GNAT's library other than the one being compiled. */
bool is_in_library(location_t location);

/* The location and its inlined calls, from the innermost that is the user's on. Empty if none is.
 * A library's macro counts as the user's code where it is used. */
std::vector<location_t> own_places(location_t location);

/* The same, or all of them. */
std::vector<location_t> places_of(location_t location, bool with_libraries);

} // namespace era

#endif
