/* AND and OR of comparisons, as facts and as goals. */
// { dg-do run }
#include "../test.h"

#define CLOSE_CHECK(condition) ((condition) ? (void)0 : check_failed(__LINE__))

TESTED void both_hold(int a, int b, int c)
{
    if ((a < b) & (b < c))
        CHECK(a + 1 < c); // { dg-era check }
}

TESTED void one_holds(int a, int b, int c)
{
    if ((a < b) | (b < c))
        CHECK(a + 1 < c); // { dg-era kept }
}

TESTED void neither_fails(int first, int last, int low, int high)
{
    if ((first < low) | (last > high))
        return;
    for (int i = first; i <= last; i += 2 - (same(i) & 1))
        CLOSE_CHECK(!((i < low) | (i > high))); // { dg-era check }
}

TESTED void one_may_fail(int first, int last, int low, int high)
{
    if ((first < low) & (last > high))
        return;
    for (int i = first; i <= last; i += 2 - (same(i) & 1))
        CLOSE_CHECK(!((i < low) | (i > high))); // { dg-era kept }
}

int main(void)
{
    both_hold(1, 2, 3);
    EXPECT_FAILURE(one_holds(1, 2, 1));
    neither_fails(1, 3, 1, 3);
    EXPECT_FAILURE(one_may_fail(1, 4, 1, 3));
}
