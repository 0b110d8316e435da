/* A _BitInt wraps at its own width. */
// { dg-do run }
// { dg-era-needs-gcc 14 }
#include "../test.h"

typedef unsigned _BitInt(7) narrow;
typedef unsigned _BitInt(300) wide;

TESTED void narrow_chain(narrow a, narrow b, narrow c)
{
    if (a < b && b < c)
        CHECK(a + 1uwb < c); // { dg-era check }
}

TESTED void narrow_wrap(narrow a, narrow b)
{
    if (a + 1uwb < b)
        CHECK(a < b); // { dg-era kept }
}

TESTED void beside_wide(wide *sum, int a, int b, int c)
{
    if (a >= b || b >= c)
        return;
    *sum += a;
    CHECK(a + 1 < c); // { dg-era check }
}

TESTED void wide_wrap(wide a, wide b)
{
    if (a + 1 < b)
        CHECK(a < b); // { dg-era-not check }
}

int main(void)
{
    narrow_chain(125, 126, 127);
    EXPECT_FAILURE(narrow_wrap(127, 1));
    wide sum = -1;
    beside_wide(&sum, 1, 2, 3);
    EXPECT(sum == 0);
    EXPECT_FAILURE(wide_wrap(-1, 1));
}
