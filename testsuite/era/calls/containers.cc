// A helper that indexes a container which its callers have measured.
// { dg-do run }
#include "local.h"

#include <vector>

LOCAL int twice(const std::vector<int> &values, size_t i)
{
    CHECK(i < values.size()); // { dg-era check }
    return 2 * values[i];
}

LOCAL int successor(const std::vector<int> &values, size_t i)
{
    CHECK(i + 1 < values.size()); // { dg-era kept }
    return values[i + 1];
}

TESTED int total(const std::vector<int> &values, size_t k)
{
    int sum = k < values.size() ? twice(values, k) : 0;
    for (size_t i = 0; i < values.size(); i++)
        sum += twice(values, i);
    return k < values.size() ? sum + successor(values, k) : sum;
}

int main()
{
    const std::vector<int> values = {1, 2};
    EXPECT(total(values, 0) == 10);
    EXPECT_FAILURE(total(values, 1));
}
