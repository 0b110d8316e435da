// Indices that move linearly. Each loop is run to its end, and fails on its first, a middle and
// its last trip where it can.
// { dg-do run }
// { dg-era-variant -O2 }
// { dg-era-variant -O3 }
// { dg-era-variant -fwrapv }
#include "visits.h"

TESTED void up(float *a, size_t length, size_t n)
{
    for (size_t i = 0; i < n; i++)
        a[INDEX(i, length)]++; // { dg-era guarded }
}

TESTED void offset(float *a, size_t length, size_t from, size_t n)
{
    for (size_t i = 0; i < n; i++)
        a[INDEX(from + i, length)]++; // { dg-era guarded }
}

TESTED void widened(float *a, size_t length, int from, int to)
{
    for (int i = from; i <= to; i++)
        a[INDEX(i - 1, length)]++; // { dg-era guarded }
}

TESTED void narrow_unsigned(float *a, size_t length, unsigned from, unsigned n)
{
    for (unsigned i = 0; i < n; i++)
        a[INDEX(from + i, length)]++; // { dg-era guarded }
}

TESTED void by_three(float *a, size_t length, size_t n)
{
    for (size_t i = 0; i < n; i += 3)
        a[INDEX(i + 2, length)]++; // { dg-era guarded }
}

TESTED void down(float *a, size_t length, long from, long to)
{
    for (long i = from; i >= to; i--)
        a[INDEX(i, length)]++; // { dg-era guarded }
}

TESTED void down_past_zero(float *a, size_t length, size_t n, size_t shift)
{
    for (size_t i = n; i-- > 0;)
        a[INDEX(i - shift, length)]++; // { dg-era guarded }
}

TESTED void until_equal(float *a, size_t length, size_t from, size_t to)
{
    for (size_t i = from; i != to; i++)
        a[INDEX(i, length)]++; // { dg-era guarded }
}

TESTED void two_counters(float *a, size_t length, int n, int j)
{
    for (int i = 0; i < n; i++, j += 2)
        a[INDEX(j, length)]++; // { dg-era guarded }
}

TESTED void pointer(float *at, const float *end, const float *limit)
{
    for (; at != end; at++) {
        BOUND(at < limit); // { dg-era guarded }
        ++*at;
    }
}

TESTED void unchanging(float *a, size_t n, size_t k, size_t length)
{
    for (size_t i = 0; i < n; i++) {
        a[i]++;
        if (a[i] > 0)
            BOUND(k < length); // { dg-era guarded }
    }
}

TESTED void two_limits(float *a, size_t length, size_t m, size_t n)
{
    for (size_t i = 0; i < m && i < n; i++)
        a[INDEX(i, length)]++; // { dg-era guarded }
}

int main(void)
{
    PASSES(up(cells, 8, 8), 8);
    PASSES(up(cells, 0, 0), 0);
    FAILS_AFTER(up(cells, 0, 8), 0);
    FAILS_AFTER(up(cells, 4, 8), 4);
    FAILS_AFTER(up(cells, 7, 8), 7);
    FAILS_AFTER(up(cells, 7, SIZE_MAX), 7);

    PASSES(offset(cells, 8, 2, 6), 6);
    FAILS_AFTER(offset(cells, 8, 2, 7), 6);
    FAILS_AFTER(offset(cells, 8, SIZE_MAX, 3), 0);
    FAILS_AFTER(offset(cells, 8, 2, SIZE_MAX), 6);
    FAILS_AFTER(offset(cells, 8, 4, SIZE_MAX - 1), 4);

    PASSES(widened(cells, 8, 1, 8), 8);
    FAILS_AFTER(widened(cells, 8, 0, 8), 0);
    FAILS_AFTER(widened(cells, 8, 1, 9), 8);
    FAILS_AFTER(widened(cells, 8, 1, INT_MAX), 8);
    FAILS_AFTER(widened(cells, 8, INT_MIN + 1, INT_MAX), 0);

    PASSES(narrow_unsigned(cells, 8, 2, 6), 6);
    FAILS_AFTER(narrow_unsigned(cells, 8, 2, UINT_MAX), 6);
    FAILS_AFTER(narrow_unsigned(cells, 8, UINT_MAX, 4), 0);

    PASSES(by_three(cells, 9, 9), 3);
    PASSES(by_three(cells, 9, 7), 3);
    FAILS_AFTER(by_three(cells, 9, 10), 3);
    FAILS_AFTER(by_three(cells, 8, 7), 2);
    FAILS_AFTER(by_three(cells, 9, SIZE_MAX), 3);

    PASSES(down(cells, 8, 7, 0), 8);
    FAILS_AFTER(down(cells, 8, 8, 0), 0);
    FAILS_AFTER(down(cells, 8, 7, -1), 8);
    FAILS_AFTER(down(cells, 8, 3, LONG_MIN), 4);

    PASSES(down_past_zero(cells, 8, 8, 0), 8);
    FAILS_AFTER(down_past_zero(cells, 8, 9, 0), 0);
    FAILS_AFTER(down_past_zero(cells, 8, 8, 1), 7);

    PASSES(until_equal(cells, 8, 2, 8), 6);
    FAILS_AFTER(until_equal(cells, 8, 2, 1), 6);

    PASSES(two_counters(cells, 8, 4, 1), 4);
    FAILS_AFTER(two_counters(cells, 8, 4, 2), 3);
    FAILS_AFTER(two_counters(cells, 8, INT_MAX, 2), 3);

    PASSES(pointer(cells, cells + 8, cells + 8), 8);
    FAILS_AFTER(pointer(cells, cells + 8, cells + 7), 7);
    FAILS_AFTER(pointer(cells + 2, cells, cells + 7), 5);

    PASSES(unchanging(cells, 8, 1, 2), 8);
    FAILS_AFTER(unchanging(cells, 8, 2, 2), 1);

    PASSES(two_limits(cells, 8, 8, 20), 8);
    PASSES(two_limits(cells, 8, 20, 8), 8);
    FAILS_AFTER(two_limits(cells, 8, 9, 20), 8);
}
