// A check whose failure has an exception to build.
// { dg-do run }
#include "../test.h"

#include <stdexcept>
#include <string>

struct Row {
    const int *cells;
    size_t length;

    int at(size_t i) const
    {
        if (i >= length) // { dg-era guarded }
            throw std::out_of_range("no cell " + std::to_string(i));
        return cells[i];
    }

    /* This one goes on, and so is no check. */
    int at_or_zero(size_t i) const
    {
        if (__builtin_expect(i >= length, 0)) // { dg-era-not guarded }
            return static_cast<int>(std::to_string(i).size()) - 1;
        return cells[i];
    }
};

TESTED void add_up(const Row &row, size_t count, long &sum)
{
    for (size_t i = 0; i < count; i++)
        sum += row.at(i);
}

TESTED long add_leniently(const Row &row, size_t count)
{
    long sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += row.at_or_zero(i);
    return sum;
}

int main()
{
    const int cells[] = {1, 2, 3};
    const Row row = {cells, 3};
    long sum = 0;
    add_up(row, 3, sum);
    std::string message;
    try {
        add_up(row, 5, sum);
    } catch (const std::out_of_range &error) {
        message = error.what();
    }
    EXPECT(sum == 12 && message == "no cell 3" && add_leniently(row, 5) == 6);
}
