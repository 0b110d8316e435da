/* Order facts that hold for mathematical integers fail where one-bit and 128-bit values wrap. */
// { dg-do run { target *64*-*-* s390x-*-* } }
/* { dg-additional-options "-fwrapv" } */
#include "../test.h"

#define WIDE_MAX ((__int128)(~(unsigned __int128)0 >> 1))

struct bit {
    unsigned value : 1;
};

TESTED bool successor_is_above(__int128 a, __int128 b)
{
    return a <= b && b + 1 > a;
}

TESTED bool distance_is_positive(__int128 a, __int128 b)
{
    return a < b && b - a > 0;
}

TESTED bool next_bit_is_above(struct bit a, struct bit b)
{
    struct bit next = b;
    next.value++;
    return a.value <= b.value && next.value > a.value;
}

int main(void)
{
    const struct bit zero = {0}, one = {1};
    EXPECT(successor_is_above(0, 1));
    EXPECT(!successor_is_above(0, WIDE_MAX));
    EXPECT(distance_is_positive(-1, 1));
    EXPECT(!distance_is_positive(-1, WIDE_MAX));
    EXPECT(next_bit_is_above(zero, zero));
    EXPECT(!next_bit_is_above(zero, one));
    return 0;
}
