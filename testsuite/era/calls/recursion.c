// What the outer calls know holds inside only if the recursive calls keep it.
// { dg-do run }
#include "local.h"

LOCAL long halves(long low, long high, long n)
{
    CHECK(high <= n); // { dg-era check }
    if (high - low < 2)
        return use(low);
    long middle = low + (high - low) / 2;
    long left = halves(low, middle, n);
    return use(left + halves(middle, high, n));
}

LOCAL long drifts(long i, long n)
{
    CHECK(i < n); // { dg-era kept }
    return use(i < 8 ? drifts(i + 1, n) : 0);
}

LOCAL long odd(long i, long n);

LOCAL long even(long i, long n)
{
    CHECK(i < n); // { dg-era kept }
    return use(i < 8 ? odd(i, n) : 0);
}

LOCAL long odd(long i, long n)
{
    return use(i < n ? even(i + 1, n) : 0);
}

TESTED long start(long n)
{
    return n > 0 ? halves(0, n, n) + drifts(0, n) + even(0, n) : 0;
}

TESTED long start_even(long n)
{
    return n > 0 ? even(0, n) : 0;
}

int main(void)
{
    EXPECT(start(9) == 36);
    EXPECT_FAILURE(start(8));
    EXPECT_FAILURE(start_even(8));
}
