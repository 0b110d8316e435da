#include "kernels.h"

int binary_search(const std::vector<int> &sorted, int key)
{
    std::size_t low = 0;
    std::size_t high = sorted.size();
    while (low < high) {
        std::size_t middle = low + (high - low) / 2;
        if (sorted[middle] == key)
            return static_cast<int>(middle);
        if (sorted[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}
