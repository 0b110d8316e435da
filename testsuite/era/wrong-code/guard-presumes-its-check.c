/* (last - i) >> 1 is never negative, but that says nothing of a check that comes before it. */
/* { dg-do run } */

#include "../test.h"

TESTED void halve(unsigned long *out, unsigned long n, unsigned long last, const int *room)
{
    for (unsigned long i = n / 2; i < n; i++) {
        /* A branch first, so that GCC copies no check to stand before the loop. */
        if (out[i] & 1)
            out[0]++;
        if (i > last)
            check_failed(__LINE__);
        out[i] = (last - i) >> 1;
        if (i >= (unsigned long)*room) /* { dg-era guarded } */
            check_failed(__LINE__);
        if (last - i < n / 2)
            check_failed(__LINE__);
    }
}

int main(void)
{
    unsigned long out[8] = {0};
    halve(out, 8, 20, &(int){8});
    EXPECT_FAILURE(halve(out, 8, 0, NULL));
}
