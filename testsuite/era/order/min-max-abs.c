/* Minimum, maximum and absolute value. */
// { dg-do run }
#include "../test.h"

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

TESTED void below_the_least(int i, int a, int b, int c)
{
    if (i < MIN(MIN(a, b), c))
        CHECK(i < b); // { dg-era check }
}

TESTED void below_the_greatest(int i, int a, int b, int c)
{
    if (i < MIN(MAX(a, b), c))
        CHECK(i < b); // { dg-era kept }
}

TESTED void greatest_of_two_below(int a, int b, int limit)
{
    if (a + 2 < limit && b + 1 < limit)
        CHECK(MAX(a, b) + 1 < limit); // { dg-era check }
}

TESTED void greatest_of_one_below(int a, int b, int limit)
{
    if (a + 2 < limit && b < limit)
        CHECK(MAX(a, b) + 1 < limit); // { dg-era kept }
}

TESTED void within_radius(int x, int radius)
{
    if (labs(x) < radius)
        CHECK((long)x + radius > 0); // { dg-era check }
}

TESTED void on_the_radius(int x, int radius)
{
    if (labs(x) <= radius)
        CHECK((long)x + radius > 0); // { dg-era kept }
}

int main(void)
{
    below_the_least(1, 5, 2, 7);
    EXPECT_FAILURE(below_the_greatest(2, 5, 2, 7));
    greatest_of_two_below(1, 2, 4);
    EXPECT_FAILURE(greatest_of_one_below(1, 3, 4));
    within_radius(-2, 3);
    EXPECT_FAILURE(on_the_radius(-3, 3));
}
