// Strides, and rows of a matrix. A nest is guarded as far out as its bounds allow.
// { dg-do run }
// { dg-era-variant -O2 }
// { dg-era-variant -O3 }
#include "visits.h"

TESTED void strided(float *a, size_t length, int n, int at, int stride)
{
    for (int i = 0; i < n; i++, at += stride)
        a[INDEX(at, length)]++; // { dg-era guarded }
}

TESTED void column(float *a, size_t length, size_t n, size_t width, size_t j)
{
    for (size_t i = 0; i < n; i++)
        a[INDEX(i * width + j, length)]++; // { dg-era guarded }
}

TESTED void multiples(float *a, size_t length, int step, int last)
{
    for (int i = step; i <= last; i += step)
        a[INDEX(i, length)]++; // { dg-era guarded }
}

TESTED void rows(float *a, size_t length, int m, int n)
{
    for (int i = 0; i < m; i++) // { dg-era versioning }
        for (int j = 0; j < n; j++) // { dg-era-not versioning }
            a[INDEX(i * n + j, length)]++;
}

TESTED void unsigned_rows(float *a, size_t length, size_t m, size_t n)
{
    for (size_t i = 0; i < m; i++) // { dg-era versioning }
        for (size_t j = 0; j < n; j++)
            a[INDEX(i * n + j, length)]++;
}

TESTED void triangle(float *a, size_t length, int n)
{
    for (int i = 0; i < n; i++)
        for (int j = i + 1; j < n; j++) // { dg-era versioning {\(n - 1\) \* n} }
            a[INDEX(j * n + i, length)]++;
}

TESTED void ragged(float *a, size_t length, const int *ends, int m)
{
    for (int i = 0; i < m; i++) // { dg-era-not versioning }
        for (int j = 0, end = ends[i]; j < end; j++) // { dg-era versioning }
            a[INDEX(j, length)]++;
}

int main(void)
{
    PASSES(strided(cells, 10, 4, 0, 3), 4);
    PASSES(strided(cells, 10, 4, 9, -3), 4);
    PASSES(strided(cells, 10, 4, 9, 0), 4);
    FAILS_AFTER(strided(cells, 9, 4, 0, 3), 3);
    FAILS_AFTER(strided(cells, 10, 4, 8, -3), 3);
    FAILS_AFTER(strided(cells, 10, 4, -1, 3), 0);
    FAILS_AFTER(strided(cells, 10, 1 << 16, 0, 1 << 16), 1);

    PASSES(column(cells, 12, 3, 4, 3), 3);
    FAILS_AFTER(column(cells, 12, 3, 4, 4), 2);
    FAILS_AFTER(column(cells, 12, 3, SIZE_MAX / 2 + 1, 0), 1);
    FAILS_AFTER(column(cells, 12, SIZE_MAX / 4 + 2, 4, 0), 3);

    PASSES(multiples(cells, 10, 3, 9), 3);
    PASSES(multiples(cells, 10, 3, 11), 3);
    FAILS_AFTER(multiples(cells, 10, 3, 12), 3);
    FAILS_AFTER(multiples(cells, 10, -1, 5), 0);

    PASSES(rows(cells, 12, 3, 4), 12);
    PASSES(rows(cells, 0, 3, -4), 0);
    FAILS_AFTER(rows(cells, 0, 3, 4), 0);
    FAILS_AFTER(rows(cells, 6, 3, 4), 6);
    FAILS_AFTER(rows(cells, 11, 3, 4), 11);
    FAILS_AFTER(rows(cells, 11, INT_MAX, INT_MAX), 11);

    PASSES(unsigned_rows(cells, 12, 3, 4), 12);
    FAILS_AFTER(unsigned_rows(cells, 11, 3, 4), 11);
    FAILS_AFTER(unsigned_rows(cells, 11, SIZE_MAX / 4 + 2, 4), 11);

    PASSES(triangle(cells, 16, 4), 6);
    FAILS_AFTER(triangle(cells, 14, 4), 5);

    PASSES(ragged(cells, 4, (const int[]){2, 0, 4}, 3), 6);
    FAILS_AFTER(ragged(cells, 4, (const int[]){2, 5, 4}, 3), 6);
}
