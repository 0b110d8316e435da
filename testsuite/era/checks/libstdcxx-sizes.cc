/* GCC compares two vectors' sizes in bytes, and indexes them in elements. */
// { dg-do run }
// In the loop that GCC 11 makes of dot, the bound on the second vector is not found.
// { dg-era-needs-gcc 12 }
// { dg-options "-D_GLIBCXX_ASSERTIONS" }
#include "../test.h"

#include <algorithm>
#include <vector>

TESTED int dot(const std::vector<int> &a, const std::vector<int> &b)
{
    int sum = 0;
    for (size_t i = 0, count = std::min(a.size(), b.size()); i < count; i++)
        sum += a[i] * b[i]; // { dg-era check }
    return sum;
}

TESTED int dot_to_the_longer(const std::vector<int> &a, const std::vector<int> &b)
{
    int sum = 0;
    for (size_t i = 0, count = std::max(a.size(), b.size()); i < count; i++)
        sum += a[i] * b[i]; // { dg-era kept }
    return sum;
}

int main()
{
    EXPECT(dot({1, 2, 3}, {4, 5}) == 14);
    EXPECT(dot_to_the_longer({1, 2}, {4, 5}) == 14);
}
