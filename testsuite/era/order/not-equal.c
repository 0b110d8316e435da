/* A disequality tightens a bound. */
// { dg-do run }
#include "../test.h"

TESTED void not_the_last(long at, long size)
{
    if (at < size && at != size - 1)
        CHECK(at + 2 <= size); // { dg-era check }
}

TESTED void not_the_second_last(long at, long size)
{
    if (at < size && at != size - 2)
        CHECK(at + 2 <= size); // { dg-era kept }
}

int main(void)
{
    not_the_last(3, 5);
    EXPECT_FAILURE(not_the_second_last(4, 5));
}
