/* Linear relations among several values. */
// { dg-do run }
#include "../test.h"

TESTED void chain(int a, int b, int c, int d)
{
    if (a < b && b <= c && c < d)
        CHECK(a + 1 < d); // { dg-era check }
}

TESTED void weak_chain(int a, int b, int c, int d)
{
    if (a < b && b <= c && c <= d)
        CHECK(a + 1 < d); // { dg-era kept }
}

TESTED void sum_of_bounds(int x, int y, int width, int height)
{
    if (x < width && y < height)
        CHECK((long)x + y < (long)width + height); // { dg-era check "x < width|width > x" }
}

TESTED void difference_of_bounds(int x, int y, int width, int height)
{
    if (x < width && y < height)
        CHECK((long)x - y < (long)width - height); // { dg-era kept }
}

TESTED void scaled(int row, int rows, int column)
{
    if (row < rows && column < 3)
        CHECK(3L * row + column < 3L * rows); // { dg-era check }
}

TESTED void scaled_too_far(int row, int rows, int column)
{
    if (row < rows && column <= 3)
        CHECK(3L * row + column < 3L * rows); // { dg-era kept }
}

int main(void)
{
    chain(1, 2, 2, 3);
    EXPECT_FAILURE(weak_chain(1, 2, 2, 2));
    sum_of_bounds(4, 6, 5, 7);
    EXPECT_FAILURE(difference_of_bounds(4, 0, 5, 7));
    scaled(4, 5, 2);
    EXPECT_FAILURE(scaled_too_far(4, 5, 3));
}
