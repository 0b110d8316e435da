// Stated facts about the sizes of vectors, which GCC turns into facts about bytes.
// { dg-do run }
// { dg-options "-D_GLIBCXX_ASSERTIONS" }
// { dg-era-fails "1" "__n < this->size" }
// { dg-era-fails "2" "__n < this->size" }
#include "../../../include/era.h"
#include "../test.h"

#include <vector>

TESTED long no_shorter(const std::vector<int> &x, const std::vector<int> &y)
{
    if (x.size() > y.size())
        abort();
    long sum = 0;
    for (size_t i = 0; i < x.size(); i++)
        sum += y[i]; // { dg-era check }
    return sum;
}

TESTED int at_the_end(const std::vector<int> &x, const std::vector<int> &y)
{
    if (x.size() > y.size())
        abort();
    return y[x.size()]; // { dg-era kept }
}

TESTED long no_longer(const std::vector<int> &x, const std::vector<int> &y)
{
    if (x.size() < y.size())
        abort();
    long sum = 0;
    for (size_t i = 0; i < x.size(); i++)
        sum += y[i]; // { dg-era kept }
    return sum;
}

TESTED void assumed(const unsigned short *samples, int count, std::vector<int> &bins)
{
    ERA_ASSUME(bins.size() >= 1024);
    for (int i = 0; i < count; i++)
        bins[samples[i] >> 6]++; // { dg-era check }
}

int main(int argc, char **argv)
{
    std::vector<int> two(2, 1);
    std::vector<int> many(1024, 1);
    const unsigned short highest = 65535;
    assumed(&highest, 1, many);
    EXPECT(no_shorter(two, two) + at_the_end(two, many) + no_longer(two, two) == 5);
    if (chosen_twin(argc, argv) == 1)
        at_the_end(two, two);
    if (chosen_twin(argc, argv) == 2)
        no_longer(many, two);
}
