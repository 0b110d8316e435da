// Loops that are not copied, and what the dump says of them.
// { dg-do run }
#include "visits.h"

TESTED void unchecked(float *a, size_t n)
{
    for (size_t i = 0; i < n; i++) // { dg-era-not {versioning unversioned} }
        a[i]++;
}

TESTED void gather(float *a, size_t length, const size_t *at, size_t n)
{
    for (size_t i = 0; i < n; i++) // { dg-era unversioned "no test before it would settle" }
        a[INDEX(at[i], length)]++;
}

TESTED __attribute__((cold)) void seldom(float *a, size_t length, size_t n)
{
    for (size_t i = 0; i < n; i++) // { dg-era-not versioning }
        a[INDEX(i, length)]++;
}

TESTED void after_a_warning(float *a, size_t length, size_t n)
{
    if (__builtin_expect_with_probability(n < 100, 0, 1.0))
        for (size_t i = 0; i < n; i++) // { dg-era unversioned "cold" }
            a[INDEX(i, length)]++;
}

TESTED void busy(float *a, size_t length, size_t n)
{
    for (size_t i = 0; i < n; i++) // { dg-era unversioned "cost too little" }
        a[INDEX(i, length)] += (float)(use(1) * use(1) * use(1) * use(1));
}

int main(void)
{
    PASSES(unchecked(cells, 3), 3);
    FAILS_AFTER(gather(cells, 2, (const size_t[]){1, 2}, 2), 1);
    FAILS_AFTER(seldom(cells, 2, 3), 2);
    FAILS_AFTER(after_a_warning(cells, 2, 3), 2);
    FAILS_AFTER(busy(cells, 2, 3), 2);
}
