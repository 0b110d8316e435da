/* Types of one bit: _Bool, and bit-fields, of which the signed one holds 0 and -1. */
// { dg-do run }
#include "../test.h"

struct bits {
    unsigned plain : 1;
    signed minus : 1;
};

TESTED void only_two_values(bool a, bool b, bool c)
{
    if (a != b && b != c)
        CHECK(a == c); // { dg-era check }
}

TESTED void more_values(unsigned char a, unsigned char b, unsigned char c)
{
    if (a != b && b != c)
        CHECK(a == c); // { dg-era kept }
}

TESTED void toggled_together(bool a, bool b, int rounds)
{
    if (a == b)
        return;
    while (use(rounds--)) {
        a = !a;
        b = !b;
        use(a + 2 * b);
    }
    CHECK(a != b); // { dg-era check }
}

TESTED void signed_bit_lowers(struct bits bits, long a, long b)
{
    if (a + 2 < b)
        CHECK(a + bits.minus + 2 < b); // { dg-era check }
}

TESTED void unsigned_bit_raises(struct bits bits, long a, long b)
{
    if (a + 2 < b)
        CHECK(a + bits.plain + 2 < b); // { dg-era kept }
}

int main(void)
{
    struct bits bits = {1, -1};
    only_two_values(true, false, true);
    EXPECT_FAILURE(more_values(0, 1, 2));
    toggled_together(true, false, 3);
    signed_bit_lowers(bits, 1, 4);
    EXPECT_FAILURE(unsigned_bit_raises(bits, 1, 4));
}
