/* A branch to a function that does not return is a check; any other is only a branch. */
// { dg-do run }
#include "../test.h"

TESTED void is_a_check(int a, int b, int c)
{
    if (b - a < 3 || c - b < 3)
        return;
    APART();
    if (c - a < 6) // { dg-era check }
        check_failed(0);
}

TESTED void may_fail(int a, int b, int c)
{
    if (b - a < 3 || c - b < 3)
        return;
    APART();
    if (c - a < 7) // { dg-era kept }
        check_failed(0);
}

TESTED void always_fails(int a, int b, int c)
{
    if (b - a < 3 || c - b < 3)
        return;
    APART();
    if (c - a >= 6) // { dg-era-not check }
        check_failed(0);
}

int main(void)
{
    is_a_check(1, 4, 7);
    EXPECT_FAILURE(may_fail(1, 4, 7));
    EXPECT_FAILURE(always_fails(1, 4, 7));
}
