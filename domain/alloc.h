/* Allocation that never returns null, and arrays that grow. */
#ifndef ERA_ALLOC_H
#define ERA_ALLOC_H

#include <stddef.h>
#include <stdint.h>

void *era_allocate(size_t bytes);
void *era_allocate_zeroed(size_t count, size_t size);

/* `array`, moved if need be so that it holds `needed` elements. Updates `capacity`. */
void *era_grow(void *array, uint32_t *capacity, uint32_t needed, size_t size);

/* Appends to an ERA_ARRAY, and yields the index. */
#define ERA_APPEND(array, element)                                                             \
    ((array).at = era_grow((array).at, &(array).capacity, (array).count + 1, sizeof(element)), \
     (array).at[(array).count] = (element), (array).count++)

#endif
