// Hardened containers: the copy is vectorized, and an exception leaves the same work done.
// { dg-do run }
// { dg-options "-O3 -D_GLIBCXX_ASSERTIONS" }
// { dg-era-fails 1 "Assertion '__n < this->size\\(\\)' failed|^\\s*status SIGABRT" }
#include "../test.h"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

using numbers = std::vector<int>;

TESTED void add(const numbers &x, numbers &y)
{
    for (size_t i = 0; i < x.size(); i++) // { dg-era vectorized }
        y[i] += x[i]; // { dg-era guarded }
}

TESTED void add_or_throw(const numbers &x, numbers &y)
{
    for (size_t i = 0; i < x.size(); i++) // { dg-era vectorized }
        y.at(i) += x[i]; // { dg-era guarded }
}

TESTED void flip_case(const std::string &from, std::string &to)
{
    for (size_t i = 0; i < from.size(); i++) // { dg-era-since 12 vectorized }
        to[i] = static_cast<char>(from[i] ^ 0x20); // { dg-era-since 12 guarded }
}

TESTED void add_rows(const std::vector<numbers> &rows, numbers &total, size_t m, size_t n)
{
    for (size_t i = 0; i < m; i++)
        for (size_t j = 0; j < n; j++) // { dg-era vectorized }
            total[j] += rows[i][j]; // { dg-era guarded }
}

static void expect_throw_at(size_t length)
{
    numbers y(length);
    try {
        add_or_throw(numbers(40, 1), y);
        stop("no exception", __LINE__);
    } catch (const std::out_of_range &error) {
        std::string index = "(which is " + std::to_string(length) + ") >=";
        EXPECT(std::string(error.what()).find(index) != std::string::npos);
        EXPECT(y == numbers(length, 1));
    }
}

int main(int argc, char **argv)
{
    numbers y(40, 2);
    add(numbers(40 + chosen_twin(argc, argv), 1), y);
    add_or_throw(numbers(40, 1), y);
    add_rows({numbers(40, 1), numbers(41, 2)}, y, 2, 40);
    EXPECT(y == numbers(40, 7));
    for (size_t length : {0, 20, 39})
        expect_throw_at(length);

    for (size_t length : {5, 50}) {
        std::string text(length, 'a');
        flip_case(text, text);
        EXPECT(text == std::string(length, 'A'));
    }
}
