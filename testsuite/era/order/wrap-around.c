/* Arithmetic that may wrap is linear only where it is proved not to. */
// { dg-do run }
// { dg-options "-fwrapv" }
#include "../test.h"

TESTED void fits(unsigned start, unsigned count, unsigned size)
{
    if (start <= size && count <= size - start)
        CHECK(start + count <= size); // { dg-era check }
}

TESTED void sum_may_wrap(unsigned start, unsigned count, unsigned size)
{
    if (start + count <= size)
        CHECK(start <= size); // { dg-era kept }
}

TESTED void cannot_wrap(int low, int high, int limit)
{
    if (low < high && high < limit)
        CHECK(low + 2 > low); // { dg-era check }
}

TESTED void wraps_by_one(int low, int high, int limit)
{
    if (low < high && high < limit)
        CHECK(low + 3 > low); // { dg-era kept }
}

int main(void)
{
    fits(1, UINT_MAX - 1, UINT_MAX);
    EXPECT_FAILURE(sum_may_wrap(UINT_MAX, 2, 10));
    cannot_wrap(INT_MAX - 2, INT_MAX - 1, INT_MAX);
    EXPECT_FAILURE(wraps_by_one(INT_MAX - 2, INT_MAX - 1, INT_MAX));
}
