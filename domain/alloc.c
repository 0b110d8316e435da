#include "domain/alloc.h"

#include <stdio.h>
#include <stdlib.h>

static void *checked(void *memory)
{
    if (!memory) {
        (void)fputs("era: out of memory\n", stderr);
        abort();
    }
    return memory;
}

void *era_allocate(size_t bytes)
{
    return checked(malloc(bytes ? bytes : 1));
}

void *era_allocate_zeroed(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size));
}

void *era_grow(void *array, uint32_t *capacity, uint32_t needed, size_t size)
{
    if (needed <= *capacity)
        return array;
    *capacity = needed + needed / 2 + 16;
    return checked(realloc(array, *capacity * size));
}
