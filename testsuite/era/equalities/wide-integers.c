/* Arithmetic is exact at 128 bits. */
// { dg-do run { target *64*-*-* s390x-*-* } }
#include "../test.h"

typedef __int128 wide;
typedef unsigned __int128 unsigned_wide;

#define HUGE_STEP ((wide)1 << 100)

TESTED void not_further(wide a, wide b, wide c)
{
    if (a + HUGE_STEP <= b && b + HUGE_STEP <= c)
        CHECK(c - a > 2 * HUGE_STEP); // { dg-era kept }
}

TESTED void congruent(unsigned_wide a, unsigned_wide b, unsigned_wide k)
{
    unsigned_wide x = a * k, y = b * k;
    use((long)((x + y) >> 70));
    if (a == b)
        CHECK(x == y); // { dg-era check }
}

TESTED void equal_low_halves(unsigned_wide a, unsigned_wide b, unsigned_wide k)
{
    unsigned_wide x = a * k, y = b * k;
    use((long)((x + y) >> 70));
    if ((uint64_t)a == (uint64_t)b)
        CHECK(x == y); // { dg-era kept }
}

int main(void)
{
    EXPECT_FAILURE(not_further(-HUGE_STEP, 0, HUGE_STEP));
    congruent(HUGE_STEP, HUGE_STEP, 3);
    EXPECT_FAILURE(equal_low_halves(HUGE_STEP, 0, 3));
}
