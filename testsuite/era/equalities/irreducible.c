/* A loop with two ways in. */
// { dg-do run }
#include "../test.h"

TESTED void in_step(unsigned x, unsigned y, int rounds)
{
    if (x - y != 0)
        return;
    if (rounds & 1)
        goto middle;
    while (use(rounds-- > 0)) {
        x *= 3;
        y *= 3;
    middle:
        use(x);
        x ^= (unsigned)rounds;
        y ^= (unsigned)rounds;
    }
    CHECK(x == y); // { dg-era check }
}

TESTED void second_entry_breaks_step(unsigned x, unsigned y, int rounds)
{
    if (x - y != 0)
        return;
    if (rounds & 1)
        goto middle;
    while (use(rounds-- > 0)) {
        x ^= (unsigned)rounds;
    middle:
        use(x);
        y ^= (unsigned)rounds;
    }
    CHECK(x == y); // { dg-era kept }
}

int main(void)
{
    in_step(5, 5, 3);
    in_step(5, 5, 4);
    second_entry_breaks_step(5, 5, 4);
    EXPECT_FAILURE(second_entry_breaks_step(5, 5, 3));
}
