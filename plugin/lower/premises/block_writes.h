/* Statements that write one run of bytes, and nothing else. */
#ifndef ERA_BLOCK_WRITES_H
#define ERA_BLOCK_WRITES_H

#include "plugin/compat/gcc.h"

namespace era
{

struct block_write {
    tree pointer, place; /* where it starts; one of them is null */
    tree length;         /* in bytes, unsigned and as wide as a pointer */
};

/* True for memcpy, memmove and memset, and for an assignment to whole bytes of memory. */
bool find_block_write(gimple *statement, block_write &found);

} // namespace era

#endif
