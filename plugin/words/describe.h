/* GIMPLE in the words of the source: variables by name, temporaries by what they compute. */
#ifndef ERA_DESCRIBE_H
#define ERA_DESCRIBE_H

#include "plugin/gimple/places.h"
#include "plugin/words/dialect.h"
#include "plugin/words/sum.h"

namespace era
{

std::string describe(tree value);

/* A pointer is a sum of bytes. */
sum read_value(tree value);

/* What the statement computes, whatever its result is called. */
std::string describe_computation(gimple *statement);

/* Whether the value goes by the name of a variable in the source. */
bool has_source_name(tree value);

/* conditions.cc */
std::string describe_comparison(tree_code code, tree left, tree right);

/* With nothing subtracted, so that unsigned sides do not wrap. */
std::string describe_for_assertion(tree_code code, tree left, tree right);

std::string describe_test(const gcond *test, bool outcome = true);

} // namespace era

#endif
