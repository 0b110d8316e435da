#include "kernels.h"

std::int64_t dot(const std::vector<int> &x, const std::vector<int> &y)
{
    std::int64_t sum = 0;
    for (std::size_t i = 0; i < x.size(); ++i)
        sum += static_cast<std::int64_t>(x[i]) * y[i];
    return sum;
}
