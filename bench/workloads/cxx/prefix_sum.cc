#include "kernels.h"

std::vector<std::int64_t> prefix_sum(const std::vector<int> &values)
{
    std::vector<std::int64_t> sums(values.size() + 1);
    for (std::size_t i = 0; i < values.size(); ++i)
        sums[i + 1] = sums[i] + values[i];
    return sums;
}
