/* Memory references in the words of the source: members by name, and the insides of containers and
 * array descriptors by what a program would ask of them. */
#ifndef ERA_OBJECTS_H
#define ERA_OBJECTS_H

#include "plugin/words/sum.h"

namespace era
{

/* What the references' pointers and indices are. A pointer is a sum of bytes. */
typedef std::function<sum(tree)> value_reader;

sum read_reference(tree reference, const value_reader &read);

/* A sum of bytes, counted in the elements that the type points to. */
std::string pointer_text(sum address, tree type);

} // namespace era

#endif
