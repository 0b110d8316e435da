#include "kernels.h"

void insertion_sort(std::vector<int> &values)
{
    for (std::size_t i = 1; i < values.size(); ++i) {
        int value = values[i];
        std::size_t j = i;
        while (j > 0 && values[j - 1] > value) {
            values[j] = values[j - 1];
            --j;
        }
        values[j] = value;
    }
}
