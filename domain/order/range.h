/* What is known of one integer on its own: an interval and some bits.
 *
 * These are the non-relational rules of semantic completion. They see no state, only the ranges
 * of an operation's arguments and result, so that each can be checked exhaustively.
 */
#ifndef ERA_RANGE_H
#define ERA_RANGE_H

#include "domain/bounds.h"

static inline bool era_range_implies(const era_range *a, const era_range *b)
{
    return era_within(a->interval, b->interval) && !(b->zeros & ~a->zeros) && !(b->ones & ~a->ones);
}

static inline era_range era_range_hull(const era_range *a, const era_range *b)
{
    era_range hull = {era_hull(a->interval, b->interval), a->zeros & b->zeros, a->ones & b->ones};
    return hull;
}

/* How many of the lowest bits are known. */
static inline unsigned era_known_low_bits(const era_range *range)
{
    uint64_t unknown = ~(range->zeros | range->ones);
    return unknown ? (unsigned)__builtin_ctzll(unknown) : 64;
}

/* Adds `more` to what `range` knows of a value of `type`; interval and bits sharpen each other.
 * The interval comes out empty when no value is left. */
void era_range_meet(era_range *range, const era_range *more, era_type type);

/* The mathematical value of the operation, before wrapping. */
era_interval era_unwrapped_interval(const era_operation *operation);

/* Arguments to result: narrows `result`, and sets operation->exact if it cannot have wrapped. */
void era_range_forward(era_operation *operation, era_range *result);

/* Result to arguments: sets `args` to more that is known of them, to be met with their ranges. */
void era_range_backward(const era_operation *operation, const era_range *result, era_range *args);

/* The relation between two values, as far as their ranges decide it. */
era_truth era_range_compare(era_operator op, const era_range *a, const era_range *b);

/* The same, for a difference left - right. */
era_truth era_difference_decides(era_operator op, era_interval difference);

#endif
