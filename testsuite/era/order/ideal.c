/* A branch sees the ideal value of a signed or pointer expression. Nothing else does. */
// { dg-do run }
#include "../test.h"

TESTED void compared(int a, int b, int limit, int least)
{
    if (b >= least && use(0) == 0 && a + b < limit)
        CHECK((long)a + least < limit); // { dg-era check }
}

TESTED void passed_on(int a, int b)
{
    if (b > 0) {
        use(a + b);
        CHECK(a != INT_MAX); // { dg-era kept }
    }
}

TESTED void whole_expression(long a, long b, long c, long limit)
{
    if (b >= c && use(0) == 0 && a + b - c < limit)
        CHECK(a < limit); // { dg-era check }
}

/* GCC drops `limit != INT_MAX &&` from such a test, so the sum may not have been needed. */
TESTED void other_side_may_decide(int a, int b, int limit, int least)
{
    if (b >= least && use(0) == 0 && a + b <= limit)
        CHECK((long)a + least <= limit); // { dg-era kept }
}

TESTED void other_side_cannot_decide(int a, int b, int limit, int least, int more)
{
    if (b >= least && limit < more && use(0) == 0 && a + b <= limit)
        CHECK((long)a + least <= limit); // { dg-era check }
}

TESTED void tests_for_overflow(int a, int b, int limit)
{
    if (b >= 0 && use(0) == 0 && a + b < limit)
        CHECK(a <= INT_MAX - b); // { dg-era kept }
}

TESTED void midpoint_may_overflow(int low, int high)
{
    if (0 <= low && low <= high)
        CHECK((low + high) >> 1 >= low); // { dg-era kept }
}

TESTED int divides_first(int a, int b)
{
    int quotient = a / b;
    CHECK(b != 0); // { dg-era kept }
    return quotient;
}

int main(void)
{
    compared(1, 2, 4, 2);
    EXPECT_FAILURE(passed_on(INT_MAX, 1));
    whole_expression(1, 3, 2, 3);
    other_side_may_decide(1, 2, 3, 2);
    other_side_cannot_decide(1, 2, 3, 2, 4);
    tests_for_overflow(1, 2, 4);
    EXPECT_FAILURE(midpoint_may_overflow(INT_MAX - 1, INT_MAX));
    EXPECT(divides_first(6, 3) == 2);
}
