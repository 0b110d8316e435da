/* The source's own text, for what has no name left in GIMPLE. Each result is empty if the text
 * cannot be read, or does not have the expected form. */
#ifndef ERA_QUOTING_H
#define ERA_QUOTING_H

#include "plugin/compat/gcc.h"

namespace era
{

/* `object[argument]`, or `object.method(argument)`. */
struct quoted_call {
    std::string whole, object, argument;
};

/* For C++, whose calls have their place at the closing `]`, or at the opening `(`. */
quoted_call quote_call(location_t location);

/* The expression at the location, or else the start of its line. */
std::string quote_source(location_t location);

/* The one reference to an element of the array that the line has. */
std::string quote_element(location_t location, const std::string &array);

} // namespace era

#endif
