#include "kernels.h"

#include <algorithm>

int edit_distance(const std::string &a, const std::string &b)
{
    std::vector<int> previous(b.size() + 1);
    std::vector<int> current(b.size() + 1);
    for (std::size_t j = 0; j <= b.size(); ++j)
        previous[j] = static_cast<int>(j);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        current[0] = static_cast<int>(i);
        for (std::size_t j = 1; j <= b.size(); ++j) {
            int replace = previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            current[j] = std::min(replace, std::min(previous[j], current[j - 1]) + 1);
        }
        previous.swap(current);
    }
    return previous[b.size()];
}
