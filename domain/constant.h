/* The constants of one analysis, interned, and exact arithmetic on them at any precision. */
#ifndef ERA_CONSTANT_H
#define ERA_CONSTANT_H

#include "domain/term.h"

/* An index into the pool: equal indices, equal constants. 0 is "none". */
typedef uint32_t era_constant;

typedef struct era_constant_data {
    era_uint bits; /* extended by the type's sign; for an opaque type, a number from the host */
    era_type type;
    era_constant next_in_bucket;
} era_constant_data;

typedef struct era_constant_pool {
    era_constant_data *entries;
    era_constant *buckets;
    uint32_t count, capacity, bucket_count;
} era_constant_pool;

void era_pool_init(era_constant_pool *pool);
void era_pool_release(era_constant_pool *pool);

/* The constant with these bits, wrapped into the type if that is an integer type. */
era_constant era_intern(era_constant_pool *pool, era_type type, era_uint bits);

/* The value of an integer constant, as an interval: a single point unless it is huge. */
era_interval era_constant_interval(const era_constant_pool *pool, era_constant constant);

/* The interpreted operator of `term` on constant arguments, or 0 where it has no one value. */
era_constant era_fold(era_constant_pool *pool, era_term term, era_constant a, era_constant b);

#endif
