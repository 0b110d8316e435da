/* GIMPLE in the words of the source: variables by name, temporaries by what they compute. */
#ifndef ERA_DESCRIBE_H
#define ERA_DESCRIBE_H

#include "plugin/gimple/statements.h"

namespace era
{

std::string describe(tree value);
std::string describe_test(const gcond *test, bool outcome = true);

/* What the statement computes, whatever its result is called. */
std::string describe_computation(gimple *statement);

/* Whether the value goes by the name of a variable in the source. */
bool has_source_name(tree value);

/* The statement's location or, if it has none, the nearest one. */
location_t location_of(site place);
location_t location_of(basic_block block);
std::string describe_location(location_t location);

/* The calls through which code was inlined into the function being compiled, innermost first. */
std::vector<location_t> inlined_calls(location_t location);

} // namespace era

#endif
