// { dg-do run }
#include "plain.h"

TESTED long from_one(const long *index, long n, long last)
{
    long sum = 0;
    for (long p = 0; p < n; p++) {
        REQUIRE(index[p] >= 1); // { dg-era cheapening "one test" }
        REQUIRE(index[p] <= last);
        sum ^= index[p];
    }
    return sum;
}

TESTED long between(const long *index, long n, long first, long last)
{
    long sum = 0;
    for (long start = 0; start < n; start++)
        for (long p = start; p < n; p++) {
            REQUIRE(index[p] >= first); // { dg-era cheapening "one test" }
            REQUIRE(index[p] <= last);
            sum ^= index[p];
        }
    return sum;
}

TESTED long moving_bound(const long *index, long n, const long *last)
{
    long sum = 0;
    for (long p = 0; p < n; p++) {
        long bound = last[p];
        REQUIRE(index[p] >= 1); // { dg-era-not cheapening }
        REQUIRE(index[p] <= bound);
        sum ^= index[p];
    }
    return sum;
}

int main(void)
{
    const long index[] = {1, 5, 0, LONG_MIN, LONG_MAX};
    EXPECT(from_one(index, 2, 5) == 4 && from_one(index + 4, 1, LONG_MAX) == LONG_MAX);
    EXPECT_FAILURE(from_one(index, 2, 4));
    EXPECT_FAILURE(from_one(index, 3, 5));
    EXPECT_FAILURE(from_one(index, 1, -1));
    EXPECT_FAILURE(from_one(index + 3, 1, LONG_MAX));
    EXPECT(between(index, 5, LONG_MIN, LONG_MAX) == (LONG_MAX ^ 1) && between(index, 1, 1, 1) == 1);
    EXPECT_FAILURE(between(index, 2, 1, 4));
    EXPECT_FAILURE(between(index, 1, 2, 5));
    EXPECT_FAILURE(between(index, 1, 1, -3));
    EXPECT(moving_bound(index, 2, index) == 4);
}
