// Early exits, checks that only some trips reach, and counters that only some trips move.
// { dg-do run }
// { dg-era-variant -O2 }
// { dg-era-variant -O3 }
#include "visits.h"

TESTED void until_marked(float *a, size_t length, const char *marks, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        a[INDEX(i, length)]++; // { dg-era guarded }
        if (marks[i] == '!')
            return;
    }
}

/* A guard that ignored the branches would never pass. */
TESTED void neighbours(float *a, size_t length, int n)
{
    for (int i = 0; i < n; i++) {
        if (i > 0)
            a[INDEX(i - 1, length)]++;
        if (i + 1 < n)
            a[INDEX(i + 1, length)]++; // { dg-era-since 12 versioning "runs if `n <= length`$" }
    }
}

TESTED void filter(float *a, size_t length, const char *marks, size_t n)
{
    size_t kept = 0;
    for (size_t i = 0; i < n; i++)
        if (marks[i] == '!') {
            a[INDEX(kept, length)]++; // { dg-era guarded }
            kept++;
        }
}

TESTED void ring(float *a, size_t length, const unsigned *keys, size_t n, unsigned size)
{
    for (size_t i = 0; i < n; i++)
        a[INDEX(keys[i] & (size - 1), length)]++; // { dg-era guarded }
}

TESTED void clamped(float *a, size_t length, size_t n, size_t last)
{
    for (size_t i = 0; i < n; i++)
        a[INDEX(i < last ? i : last, length)]++; // { dg-era guarded }
}

int main(void)
{
    PASSES(until_marked(cells, 4, "....", 4), 4);
    PASSES(until_marked(cells, 2, ".!..", 4), 2);
    FAILS_AFTER(until_marked(cells, 2, "..!.", 4), 2);

    PASSES(neighbours(cells, 4, 4), 6);
    FAILS_AFTER(neighbours(cells, 3, 4), 4);

    PASSES(filter(cells, 4, "!!!!", 4), 4);
    PASSES(filter(cells, 2, "!.!.", 4), 2);
    FAILS_AFTER(filter(cells, 2, "!.!!", 4), 2);

    PASSES(ring(cells, 4, (const unsigned[]){3, 9, 70}, 3, 4), 3);
    FAILS_AFTER(ring(cells, 4, (const unsigned[]){3, 9, 70}, 3, 8), 2);
    FAILS_AFTER(ring(cells, 4, (const unsigned[]){3, 9, 70}, 3, 0), 1);

    PASSES(clamped(cells, 4, 9, 3), 9);
    FAILS_AFTER(clamped(cells, 4, 9, 4), 4);
}
