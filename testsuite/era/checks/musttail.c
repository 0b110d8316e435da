/* A call that must be a jump stays one when the check before it goes. */
// { dg-do run }
// { dg-era-needs-gcc 15 }
#include "../test.h"

TESTED long odd_step(long at, long end, long limit);

TESTED long even_step(long at, long end, long limit)
{
    if (at >= end || end >= limit)
        return at;
    CHECK(at + 1 < limit); // { dg-era check }
    __attribute__((musttail)) return odd_step(at + 1, end, limit);
}

TESTED long odd_step(long at, long end, long limit)
{
    CHECK(at + 1 < limit); // { dg-era kept }
    __attribute__((musttail)) return even_step(at + 1, end, limit);
}

int main(void)
{
    EXPECT(even_step(0, 4000000, 4000001) == 4000000);
    EXPECT_FAILURE(even_step(0, 1, 2));
}
