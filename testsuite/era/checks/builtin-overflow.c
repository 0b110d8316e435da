/* __builtin_add_overflow and its kin. */
// { dg-do run }
#include "../test.h"

TESTED unsigned add(unsigned used, unsigned more, unsigned size)
{
    unsigned sum = 0;
    if (used <= size && more <= size - used)
        CHECK(!__builtin_add_overflow(used, more, &sum)); // { dg-era check }
    return sum;
}

TESTED unsigned add_unchecked(unsigned used, unsigned more, unsigned size)
{
    unsigned sum = 0;
    if (used <= size && more <= size)
        CHECK(!__builtin_add_overflow(used, more, &sum)); // { dg-era kept }
    return sum;
}

TESTED unsigned subtract(unsigned first, unsigned middle, unsigned last)
{
    unsigned length = 0;
    if (first <= middle && middle <= last)
        CHECK(!__builtin_sub_overflow(last, first, &length)); // { dg-era-before 15 check }
    return length;
}

TESTED int subtract_signed(int first, int middle, int last)
{
    int length = 0;
    if (first <= middle && middle <= last)
        CHECK(!__builtin_sub_overflow(last, first, &length)); // { dg-era kept }
    return length;
}

TESTED unsigned multiply(unsigned first, unsigned last, unsigned limit)
{
    unsigned bytes = 0;
    if (first <= last && last <= limit && limit - first <= UINT_MAX / 24)
        CHECK(!__builtin_mul_overflow(last - first, 24U, &bytes)); // { dg-era check }
    return bytes;
}

TESTED unsigned multiply_by_more(unsigned first, unsigned last, unsigned limit)
{
    unsigned bytes = 0;
    if (first <= last && last <= limit && limit - first <= UINT_MAX / 24)
        CHECK(!__builtin_mul_overflow(last - first, 25U, &bytes)); // { dg-era kept }
    return bytes;
}

int main(void)
{
    EXPECT(add(1, UINT_MAX - 1, UINT_MAX) == UINT_MAX);
    EXPECT_FAILURE(add_unchecked(1, UINT_MAX, UINT_MAX));
    EXPECT(subtract(1, 2, UINT_MAX) == UINT_MAX - 1);
    EXPECT_FAILURE(subtract_signed(-1, 0, INT_MAX));
    EXPECT(multiply(1, 3, 5) == 48);
    EXPECT_FAILURE(multiply_by_more(0, UINT_MAX / 24, UINT_MAX / 24));
}
