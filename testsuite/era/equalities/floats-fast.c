/* Without NaNs and signed zeros, floats that compare equal are the same. floats.c has the twins. */
// { dg-do run }
// { dg-era-variant "-ffinite-math-only -fno-signed-zeros" }
// { dg-era-variant "-ffast-math" }
#include "../test.h"

TESTED void equal_arguments(double a, double b, double c, double *results)
{
    double x = c / a, y = c / b;
    results[0] = x;
    results[1] = y;
    if (a == b)
        CHECK(x == y); // { dg-era check }
}

TESTED void ordered_arguments(double a, double b, double c, double *results)
{
    double x = c / a, y = c / b;
    results[0] = x;
    results[1] = y;
    if (a <= b)
        CHECK(x == y); // { dg-era kept }
}

int main(void)
{
    double results[2];
    equal_arguments(2, 2, 1, results);
    EXPECT_FAILURE(ordered_arguments(2, 4, 1, results));
}
