// { dg-do run }
// { dg-era-needs-gcc 12 }
// { dg-additional-options "-D_GLIBCXX_ASSERTIONS" }
// { dg-era-count {\] (Grid::)?bump \(} 0 }
// { dg-era-count {\] (Grid::)?swap \(} 0 }
// { dg-era-fails 1 {__n < this->size.*status SIGABRT} }
#include "../test.h"

#include <iostream>
#include <stdexcept>
#include <vector>

#define VERIFY(condition)                                                 \
    if (!(condition)) {                                                   \
        std::cerr << __FILE__ << ':' << __LINE__ << ": " #condition "\n"; \
        throw std::logic_error("a check failed");                         \
    }

struct Grid {
    std::vector<int> a, b, c, d;
    void bump(size_t i);
    void grow(size_t i);
    void swap(size_t i, size_t j);
};

void Grid::bump(size_t i) // { dg-era inlining "bump" }
{
    a[i] += b[i];
    c[i] -= d[i];
}

void Grid::swap(size_t i, size_t j) // { dg-era inlining "swap" }
{
    VERIFY(i < b.size())
    VERIFY(j < b.size())
    b.data()[i] = b.data()[j];
}

/* An exception is there in any build. */
void Grid::grow(size_t i) // { dg-era-not inlining }
{
    if (i >= a.size())
        throw std::out_of_range("too far");
    a.data()[i] += 1;
}

TESTED void run(Grid &grid, size_t n)
{
    for (size_t i = 1; i < n; i++) {
        grid.bump(i);
        if (use(grid.a[0]) != 0)
            grid.bump(i - 1);
        grid.grow(i);
        grid.swap(i, i - 1);
        grid.swap(i - 1, i);
    }
}

int main(int argc, char **argv)
{
    std::vector<int> ones(3, 1);
    Grid grid = {ones, ones, ones, ones};
    run(grid, 3 + chosen_twin(argc, argv));
    EXPECT(grid.a[2] == 3 && grid.c[1] == -1);
}
