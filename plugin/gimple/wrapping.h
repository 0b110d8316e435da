/* Operations whose overflow is undefined, and how to make them wrap instead. */
#ifndef ERA_WRAPPING_H
#define ERA_WRAPPING_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Whether some operands make the operation overflow, and that is undefined under the flags. */
bool overflow_is_undefined(const gassign *assignment);

/* Has the operation done in an unsigned type. One that cannot overflow is left as it is. */
void make_wrap(gassign *assignment);

/* The same for arithmetic on complex numbers and vectors, which GCC may later take apart. */
bool is_sum_of_signed_parts(const gassign *assignment);
void make_parts_wrap(gassign *assignment);

} // namespace era

#endif
