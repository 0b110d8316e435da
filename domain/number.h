/* Integers, intervals and types.
 *
 * A value of an integer type is the mathematical integer that it denotes. Interval ends saturate
 * at ERA_INFINITY, far above any 64-bit value and far below the overflow of era_int, so types
 * wider than 72 bits simply have unbounded ends. Their constants are still exact: see constant.h.
 */
#ifndef ERA_NUMBER_H
#define ERA_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

__extension__ typedef __int128 era_int;
__extension__ typedef unsigned __int128 era_uint;

enum { ERA_FINITE_BITS = 72, ERA_MAX_PRECISION = 128 };
#define ERA_INFINITY ((era_int)1 << ERA_FINITE_BITS)

static inline era_int era_min(era_int a, era_int b)
{
    return a < b ? a : b;
}

static inline era_int era_max(era_int a, era_int b)
{
    return a > b ? a : b;
}

static inline era_int era_abs(era_int a)
{
    return a < 0 ? -a : a;
}

/* a / b rounded down, given b > 0. */
static inline era_int era_floor_divide(era_int a, era_int b)
{
    if ((b & (b - 1)) == 0 && b <= INT64_MAX)
        return a >> __builtin_ctzll((uint64_t)b);
    return a >= 0 ? a / b : -((-a + b - 1) / b);
}

static inline era_int era_ceiling_divide(era_int a, era_int b)
{
    return -era_floor_divide(-a, b);
}

static inline int64_t era_gcd(int64_t a, int64_t b)
{
    while (b) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a < 0 ? -a : a;
}

/* Both ends belong to it. low == -ERA_INFINITY and high == ERA_INFINITY mean "no bound". */
typedef struct era_interval {
    era_int low, high;
} era_interval;

/* The tightest representable interval that holds low..high. */
static inline era_interval era_between(era_int low, era_int high)
{
    era_interval result = {era_min(era_max(low, -ERA_INFINITY), ERA_INFINITY - 1),
                           era_max(era_min(high, ERA_INFINITY), -ERA_INFINITY + 1)};
    return result;
}

static inline era_interval era_exactly(era_int value)
{
    return era_between(value, value);
}

static inline era_interval era_at_least(era_int low)
{
    return era_between(low, ERA_INFINITY);
}

static inline era_interval era_at_most(era_int high)
{
    return era_between(-ERA_INFINITY, high);
}

static inline era_interval era_unbounded(void)
{
    return era_at_least(-ERA_INFINITY);
}

static inline bool era_is_empty(era_interval a)
{
    return a.low > a.high;
}

static inline bool era_is_finite(era_interval a)
{
    return a.low > -ERA_INFINITY && a.high < ERA_INFINITY;
}

static inline bool era_is_single(era_interval a)
{
    return a.low == a.high;
}

static inline bool era_contains(era_interval a, era_int value)
{
    return a.low <= value && value <= a.high;
}

static inline bool era_within(era_interval inner, era_interval outer)
{
    return outer.low <= inner.low && inner.high <= outer.high;
}

static inline era_interval era_overlap(era_interval a, era_interval b)
{
    era_interval result = {era_max(a.low, b.low), era_min(a.high, b.high)};
    return result;
}

static inline era_interval era_hull(era_interval a, era_interval b)
{
    era_interval result = {era_min(a.low, b.low), era_max(a.high, b.high)};
    return era_is_empty(a) ? b : era_is_empty(b) ? a : result;
}

static inline era_interval era_negated(era_interval a)
{
    era_interval result = {-a.high, -a.low};
    return result;
}

static inline era_interval era_sum(era_interval a, era_interval b)
{
    bool no_low = a.low == -ERA_INFINITY || b.low == -ERA_INFINITY;
    bool no_high = a.high == ERA_INFINITY || b.high == ERA_INFINITY;
    return era_between(no_low ? -ERA_INFINITY : a.low + b.low,
                       no_high ? ERA_INFINITY : a.high + b.high);
}

static inline era_interval era_shifted(era_interval a, era_int offset)
{
    return era_between(a.low == -ERA_INFINITY ? a.low : a.low + offset,
                       a.high == ERA_INFINITY ? a.high : a.high + offset);
}

/* The product of two interval ends, saturated. */
static inline era_int era_saturating_multiply(era_int a, era_int b)
{
    era_int product;
    if (__builtin_mul_overflow(a, b, &product) || product > ERA_INFINITY || product < -ERA_INFINITY)
        return (a < 0) == (b < 0) ? ERA_INFINITY : -ERA_INFINITY;
    return product;
}

static inline era_interval era_scaled(era_interval a, int32_t factor)
{
    if (factor == 1)
        return a;
    if (factor == -1)
        return era_negated(a);
    return factor < 0 ? era_between(a.high * factor, a.low * factor)
                      : era_between(a.low * factor, a.high * factor);
}

/* The x with factor * x in `a`, given factor != 0. */
static inline era_interval era_unscaled(era_interval a, era_int factor)
{
    if (factor < 0) {
        a = era_negated(a);
        factor = -factor;
    }
    if (factor > 1 && a.low > -ERA_INFINITY)
        a.low = era_ceiling_divide(a.low, factor);
    if (factor > 1 && a.high < ERA_INFINITY)
        a.high = era_floor_divide(a.high, factor);
    return a;
}

/* An integer type is a precision and a sign; a pointer is an unsigned integer. Any other type is
 * opaque: a number chosen by the host. Its values are equal only when their bits are. */
typedef uint16_t era_type;

enum {
    ERA_TYPE_SIGNED = 0x100,
    ERA_TYPE_OPAQUE = 0x8000,
    ERA_BOOLEAN = 1,
    ERA_TUPLE_TYPE = ERA_TYPE_OPAQUE,
    ERA_MAX_OPAQUE_TYPES = 0x7ffe,
};

static inline era_type era_integer_type(unsigned precision, bool is_signed)
{
    return (era_type)(precision | (is_signed ? ERA_TYPE_SIGNED : 0));
}

static inline era_type era_opaque_type(unsigned number)
{
    return (era_type)(ERA_TYPE_OPAQUE | (number + 1));
}

static inline bool era_is_integer(era_type type)
{
    return !(type & ERA_TYPE_OPAQUE);
}

static inline bool era_is_signed(era_type type)
{
    return type & ERA_TYPE_SIGNED;
}

static inline unsigned era_precision(era_type type)
{
    return type & 0xffU;
}

/* Holds every value of the type. */
static inline era_interval era_type_interval(era_type type)
{
    if (!era_is_integer(type))
        return era_unbounded();
    unsigned magnitude = era_precision(type) - era_is_signed(type);
    if (magnitude >= ERA_FINITE_BITS)
        return era_is_signed(type) ? era_unbounded() : era_at_least(0);
    era_int limit = (era_int)1 << magnitude;
    era_interval result = {era_is_signed(type) ? -limit : 0, limit - 1};
    return result;
}

/* Whether every integer in `a` is a value of the type. */
static inline bool era_fits(era_interval a, era_type type)
{
    return era_is_finite(a) && era_within(a, era_type_interval(type));
}

/* Whether every value of `from` is a value of `to`. */
static inline bool era_type_widens(era_type from, era_type to)
{
    if (era_is_signed(from) == era_is_signed(to))
        return era_precision(from) <= era_precision(to);
    return era_is_signed(to) && era_precision(from) < era_precision(to);
}

/* The low bits of `bits`, extended as the type's sign asks. */
static inline era_uint era_wrap(era_uint bits, era_type type)
{
    unsigned spare = ERA_MAX_PRECISION - era_precision(type);
    return era_is_signed(type) ? (era_uint)((era_int)(bits << spare) >> spare)
                               : bits << spare >> spare;
}

#endif
