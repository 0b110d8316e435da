/* Counters in the compiled program. A constructor maps them from a file, shared, and each is
 * raised atomically. So threads, forks and runs add up, and a crash loses nothing. */
#ifndef ERA_COUNTERS_H
#define ERA_COUNTERS_H

#include "plugin/compat/gcc.h"

namespace era
{

const unsigned NO_COUNTER = UINT_MAX;

/* Before any function is compiled. */
void add_counters_constructor();
void register_counters(const char *plugin_name);

void count_before(gimple *statement, unsigned counter);

/* For a pass that the optimizer is still to follow: a mark hides less from it than a call does. */
void mark_count(gimple_stmt_iterator before, unsigned counter);
void count_at_marks(function *fun);

/* At the end of the unit, when their number is known. */
void define_counters(unsigned count, const std::string &path);

} // namespace era

#endif
