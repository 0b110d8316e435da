#include "kernels.h"

// How often the pattern occurs.
std::size_t find_text(const std::string &text, const std::string &pattern)
{
    std::size_t count = 0;
    for (std::size_t i = 0; i + pattern.size() <= text.size(); ++i) {
        std::size_t j = 0;
        while (j < pattern.size() && text[i + j] == pattern[j])
            ++j;
        if (j == pattern.size())
            ++count;
    }
    return count;
}
