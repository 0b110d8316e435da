/* Intervals that come from relations. */
// { dg-do run }
#include "../test.h"

TESTED void bounded_through_another(int used, int size)
{
    if (used < size && size <= 512)
        CHECK(used < 512); // { dg-era check }
}

TESTED void bound_is_reached(int used, int size)
{
    if (used <= size && size <= 512)
        CHECK(used < 512); // { dg-era kept }
}

TESTED void small_product(int x, int y, int side)
{
    if (x >= 0 && y >= 0 && x < side && y < side && side <= 100)
        CHECK(x * y <= 99 * 99); // { dg-era check }
}

TESTED void product_of_negatives(int x, int y, int side)
{
    if (x < side && y < side && side <= 100)
        CHECK(x * y <= 99 * 99); // { dg-era kept }
}

int main(void)
{
    bounded_through_another(511, 512);
    EXPECT_FAILURE(bound_is_reached(512, 512));
    small_product(99, 99, 100);
    EXPECT_FAILURE(product_of_negatives(-100, -100, 100));
}
