/* at(), which throws. */
// { dg-do run }
// { dg-era-fails 1 "_M_range_check: __n .which is 4." }
#include "../test.h"

#include <stdexcept>
#include <string>
#include <vector>

TESTED int largest_step(const std::vector<int> &v)
{
    int largest = 0;
    for (size_t i = 1; i < v.size(); i++) {
        int before = v.at(i - 1); // { dg-era-before 13 check }
        largest = std::max(largest, v[i] - before);
    }
    return largest;
}

TESTED int largest_step_ahead(const std::vector<int> &v, size_t count)
{
    int largest = 0;
    for (size_t i = 0; i < count && i < v.size(); i++) {
        int after = v.at(i + 1); // { dg-era kept }
        largest = std::max(largest, after - v[i]);
    }
    return largest;
}

TESTED char middle(const std::string &text, size_t from, size_t to)
{
    if (from >= to || to > text.size())
        return 0;
    return text.at(from + (to - from) / 2); // { dg-era check }
}

int main(int argc, char **argv)
{
    const std::vector<int> v = {1, 2, 6, 7};
    EXPECT(largest_step(v) == 4);
    EXPECT(middle("abc", 0, 3) == 'b');
    try {
        largest_step_ahead(v, 4);
        EXPECT(false);
    } catch (const std::out_of_range &) {
    }
    EXPECT(largest_step_ahead(v, chosen_twin(argc, argv) ? 4 : 3) == 4);
}
