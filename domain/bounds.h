/* What a state stores of order: the range of a class, and the sums that its facts bound. order/
 * has the operations on them. */
#ifndef ERA_BOUNDS_H
#define ERA_BOUNDS_H

#include "domain/term.h"

typedef struct era_range {
    era_interval interval;
    uint64_t zeros, ones; /* bits known in the value modulo 2^64 */
} era_range;

/* One application of an operator. A unary one has the same range as both arguments. */
typedef struct era_operation {
    era_term term;
    era_range args[2];
    bool exact; /* the result is the mathematical one: no wrapping, no remainder for `exact`
                   division */
} era_operation;

static inline era_range era_range_of(era_interval interval)
{
    era_range range = {interval, 0, 0};
    return range;
}

/* All the values of a type; in order/range.c. */
era_range era_type_range(era_type type);

enum {
    ERA_MAX_ATOMS = 6,
    ERA_MAX_COEFFICIENT = 1 << 24,
    ERA_EXACT_WIDTH = 255,
};

/* The atoms ascend, and no coefficient is zero. */
typedef struct era_sum_of_atoms {
    int32_t coefficients[ERA_MAX_ATOMS];
    era_class atoms[ERA_MAX_ATOMS];
    uint8_t count;
    bool too_big; /* it did not fit these limits, and means nothing */
} era_sum_of_atoms;

typedef struct era_form {
    era_int constant;
    era_sum_of_atoms sum;
} era_form;

#endif
