/* What the analysis gives as a reason, cut down to what a programmer can read. */
#ifndef ERA_REASONS_H
#define ERA_REASONS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Follows a pointer's name in a reason, whose arithmetic is then in bytes. */
const char POINTER_MARK = '\1';

std::string without_marks(std::string reason);

/* Leaves out the clauses that are not in the source's language, and the last ones until it fits.
 * What stays is still true. Empty if one of the alternatives has no clause left. */
std::string readable_reason(const std::string &reason, size_t room);

} // namespace era

#endif
