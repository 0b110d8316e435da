/* A search is vectorized once its check is out of the loop. */
// { dg-do compile { target x86_64-*-* } }
// { dg-era-needs-gcc 14 }
// { dg-options "-O3 -msse4.2 -fsanitize=bounds -fsanitize-trap=bounds" }
#include "../test.h"

int items[1024];

TESTED bool contains(unsigned n, int wanted)
{
    for (unsigned i = 0; i < n; i++) // { dg-era vectorized }
        if (items[i] == wanted) // { dg-era guarded }
            return true;
    return false;
}

TESTED bool contains_indirectly(const unsigned *order, unsigned n, int wanted)
{
    for (unsigned i = 0; i < n; i++)
        if (items[order[i]] == wanted) // { dg-era kept }
            return true;
    return false;
}
