/* The accumulator of a tail recursion may wrap, and the sum that is returned then wraps back. */
/* { dg-do run } */
/* { dg-era-variant "-O2" } */
/* { dg-era-variant "-Os" } */

#include "../calls/local.h"

LOCAL int total(int n, int step)
{
    return n == 0 ? -2000000000 : step + total(n - 1, step);
}

TESTED void test_result(int n, int step)
{
    int result = total(n, step);
    CHECK(result <= INT_MAX - 2000000000);
}

int main(void)
{
    EXPECT_FAILURE(test_result(2, 2000000000));
}
