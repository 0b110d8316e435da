#include "kernels.h"

#include <algorithm>

static void merge(const std::vector<int> &from, std::size_t low, std::size_t middle,
                  std::size_t high, std::vector<int> &to)
{
    std::size_t i = low;
    std::size_t j = middle;
    std::size_t k = low;
    while (i < middle && j < high)
        to[k++] = from[j] < from[i] ? from[j++] : from[i++];
    while (i < middle)
        to[k++] = from[i++];
    while (j < high)
        to[k++] = from[j++];
}

void merge_sort(std::vector<int> &values)
{
    const std::size_t n = values.size();
    std::vector<int> merged(n);
    for (std::size_t run = 1; run < n; run *= 2) {
        for (std::size_t low = 0; low < n; low += 2 * run)
            merge(values, low, std::min(low + run, n), std::min(low + 2 * run, n), merged);
        values.swap(merged);
    }
}
