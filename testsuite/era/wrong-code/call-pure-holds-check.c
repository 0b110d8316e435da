/* GCC deletes a pure call whose result is unused, so a check in it cannot replace the caller's. */
/* { dg-do run } */

#include "../calls/local.h"

LOCAL __attribute__((pure)) long checked(long i, long n)
{
    if (i >= n)
        check_failed(__LINE__);
    return i;
}

TESTED void twice(long i, long n)
{
    long k = checked(i, n);
    CHECK(k < n);
}

int main(void)
{
    EXPECT_FAILURE(twice(6, 6));
}
