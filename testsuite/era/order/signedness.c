/* Signed and unsigned order, and when one implies the other. */
// { dg-do run }
#include "../test.h"

TESTED void unsigned_to_signed(int index, int count)
{
    if (count >= 0 && (unsigned)index < (unsigned)count)
        CHECK(index < count); // { dg-era check }
}

TESTED void count_may_be_negative(int index, int count)
{
    if ((unsigned)index < (unsigned)count)
        CHECK(index < count); // { dg-era kept }
}

TESTED void signed_to_unsigned(int index, int count)
{
    if (index >= 0 && index < count)
        CHECK((unsigned)index < (unsigned)count); // { dg-era check }
}

TESTED void index_may_be_negative(int index, int count)
{
    if (index < count)
        CHECK((unsigned)index < (unsigned)count); // { dg-era kept }
}

int main(void)
{
    unsigned_to_signed(0, INT_MAX);
    EXPECT_FAILURE(count_may_be_negative(0, -1));
    signed_to_unsigned(INT_MAX - 1, INT_MAX);
    EXPECT_FAILURE(index_may_be_negative(-1, 1));
}
