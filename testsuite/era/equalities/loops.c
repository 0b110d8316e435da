/* Equalities that a loop preserves. */
// { dg-do run }
#include "../test.h"

TESTED void two_hashes(const char *text, unsigned seed, unsigned other_seed)
{
    unsigned x = seed, y = other_seed;
    if (seed - other_seed != 0)
        return;
    for (; *text; text++) {
        x = x * 31 ^ (unsigned)*text;
        y = (unsigned)*text ^ 31 * y;
    }
    CHECK(x == y); // { dg-era check }
}

TESTED void two_seeds(const char *text, unsigned seed, unsigned other_seed)
{
    unsigned x = seed, y = other_seed;
    for (; *text; text++) {
        x = x * 31 ^ (unsigned)*text;
        y = (unsigned)*text ^ 31 * y;
    }
    CHECK(x == y); // { dg-era kept }
}

TESTED void swapped(unsigned a, unsigned b, int rounds)
{
    unsigned x = a, y = b;
    while (use(rounds--)) {
        unsigned saved = x;
        x = y;
        y = saved;
    }
    CHECK(x == a); // { dg-era kept }
}

TESTED void cached_remainder(unsigned x, unsigned modulus, int rounds)
{
    unsigned remainder = x % modulus;
    while (use(rounds--))
        if (use(remainder) & 1) {
            x = x * 5 + 1;
            remainder = x % modulus;
        }
    CHECK(remainder == x % modulus); // { dg-era check }
}

TESTED void stale_remainder(unsigned x, unsigned modulus, int rounds)
{
    unsigned remainder = x % modulus;
    while (use(rounds--))
        if (use(remainder) & 1) {
            remainder = x % modulus;
            x = x * 5 + 1;
        }
    CHECK(remainder == x % modulus); // { dg-era kept }
}

int main(void)
{
    two_hashes("text", 7, 7);
    EXPECT_FAILURE(two_seeds("text", 7, 8));
    swapped(1, 2, 2);
    EXPECT_FAILURE(swapped(1, 2, 3));
    cached_remainder(3, 7, 4);
    EXPECT_FAILURE(stale_remainder(3, 7, 1));
}
