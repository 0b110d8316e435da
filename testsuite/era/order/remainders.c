/* Remainders and masks. */
// { dg-do run }
#include "../test.h"

TESTED void bucket(int hash, int buckets, int allocated)
{
    if (hash >= 0 && buckets > 0 && buckets <= allocated)
        CHECK(hash % buckets < allocated); // { dg-era check }
}

TESTED void negative_divisor(int hash, int buckets, int allocated)
{
    if (hash >= 0 && buckets != 0 && buckets <= allocated)
        CHECK(hash % buckets < allocated); // { dg-era kept }
}

TESTED void masked(unsigned hash, unsigned mask, unsigned slots)
{
    if (mask < slots)
        CHECK((hash & mask) < slots); // { dg-era check }
}

TESTED void negative_mask(int hash, int mask, int slots)
{
    if (mask < slots)
        CHECK((hash & mask) < slots); // { dg-era kept }
}

TESTED void not_rounded_down(unsigned long at, unsigned long size)
{
    if (at < size)
        CHECK((at & ~15UL) + 16 <= size); // { dg-era kept }
}

int main(void)
{
    bucket(13, 7, 7);
    EXPECT_FAILURE(negative_divisor(13, -7, 1));
    masked(UINT_MAX, 7, 8);
    EXPECT_FAILURE(negative_mask(100, -1, 8));
    EXPECT_FAILURE(not_rounded_down(32, 33));
}
