/* Floats are interchangeable only if their bits are the same. */
// { dg-do run }
#include "../test.h"

#include <math.h>

TESTED double same_bits(long i, long j, double scale)
{
    double first = (double)i / scale;
    if (i + 1 != j + 1 || first < 0)
        return 0;
    return first + (double)j / scale; // { dg-era reuse }
}

TESTED double equal_zeros(double a, double b)
{
    double first = 1 / a;
    if (a != b || first < 0)
        return 0;
    return first - 1 / b; // { dg-era-not "reuse constant" }
}

TESTED void may_be_nan(long i, long j, double scale)
{
    double x = (double)i * scale, y = (double)j * scale;
    use(x < y);
    if (i == j)
        CHECK(x == y); // { dg-era kept }
}

TESTED void unordered(double a, double b, double c)
{
    if (!(a >= b) && !(b >= c))
        CHECK(a < c); // { dg-era kept }
}

int main(void)
{
    EXPECT(same_bits(3, 3, 2) == 3);
    EXPECT(equal_zeros(0.0, -0.0) == INFINITY);
    EXPECT_FAILURE(may_be_nan(0, 0, INFINITY));
    EXPECT_FAILURE(unordered(2, NAN, 1));
}
