/* The residual programs, what they call, and Modula-2's run-time checks. */
#pragma once

#include <limits.h>
#include <stdbool.h>

int match(void);
void lambert(double centre, double radius, double phase);
bool accepts(void);
int interpret(int input);
unsigned ackermann(unsigned n);

int read_char(void);
void draw_line(unsigned from_x, unsigned from_y, unsigned to_x, unsigned to_y);
_Noreturn void range_error(void);

static inline void check(bool holds)
{
#ifdef UNCHECKED
    (void)holds;
#else
    if (!holds)
        range_error();
#endif
}

/* A value of the subrange type [0..last], or an index of an array with those bounds. */
static inline unsigned in_range(unsigned value, unsigned last)
{
    check(value <= last);
    return value;
}

/* TRUNC, assigned to a variable of the type [0..last]. */
static inline unsigned truncated(double value, unsigned last)
{
    check(value >= 0 && value < last + 1.0);
    return (unsigned)value;
}

/* INC and DEC of a CARDINAL. */
static inline unsigned successor(unsigned value)
{
    check(value < UINT_MAX);
    return value + 1;
}

static inline unsigned predecessor(unsigned value)
{
    check(value > 0);
    return value - 1;
}

/* The sum and difference of two INTEGERs. */
static inline int add(int left, int right)
{
    int sum;
    check(!__builtin_add_overflow(left, right, &sum));
    return sum;
}

static inline int subtract(int left, int right)
{
    int difference;
    check(!__builtin_sub_overflow(left, right, &difference));
    return difference;
}
