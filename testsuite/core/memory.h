/* The memory of random programs, and an alias oracle that tells the truth about it.
 *
 * There are two separate spaces. One holds bytes, which accesses of different sizes share. The
 * other holds a whole value at each address.
 */
#ifndef TEST_MEMORY_H
#define TEST_MEMORY_H

#include "testsuite/core/concrete.h"

enum { ACCESS_BYTE, ACCESS_HALF, ACCESS_CELL, ACCESS_PURE_CALL, ACCESS_COUNT };
enum { MAX_WRITES = 256 };

typedef struct memory {
    struct space {
        uint64_t noise; /* decides the contents that were not written */
        struct {
            era_uint address, contents;
        } writes[MAX_WRITES];
        unsigned count;
    } spaces[2];
} memory;

void declare_memory(era_flow *flow);

/* Gives arbitrary contents to the space of this access symbol. */
void clobber(memory *m, uint32_t symbol);
value load(const void *m, era_term access, value address, value argument);

/* False if there is no room to note the write. */
bool store(memory *m, uint32_t symbol, value address, value stored);

/* Gives arbitrary contents to so many places from the address on. False likewise. */
bool scribble(memory *m, uint32_t symbol, value address, value length);

#endif
