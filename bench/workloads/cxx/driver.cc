// Usage: driver KERNEL ROUNDS. Runs the kernel that often on fixed data, and prints a checksum.
#include "kernels.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace
{

int random_below(int limit)
{
    static std::uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return static_cast<int>((state >> 8) % limit);
}

template <typename T> std::vector<T> random_vector(std::size_t size, int limit)
{
    std::vector<T> values(size);
    for (T &value : values)
        value = static_cast<T>(random_below(limit));
    return values;
}

std::string random_text(std::size_t size, int letters)
{
    std::string text(size, 'a');
    for (char &letter : text)
        letter = static_cast<char>('a' + random_below(letters));
    return text;
}

// Depends on the order of the values.
template <typename Values> double checksum(const Values &values)
{
    double sum = 0;
    int place = 0;
    for (auto value : values)
        sum += static_cast<double>(value) * (++place % 61 + 1);
    return sum;
}

double run_axpy(int rounds)
{
    auto x = random_vector<float>(2000, 100);
    auto y = random_vector<float>(2000, 100);
    while (rounds--)
        axpy(0.5F, x, y);
    return checksum(y);
}

double run_base64(int rounds)
{
    std::string data = random_text(6000, 26);
    std::string encoded;
    while (rounds--)
        encoded = base64(data);
    return checksum(encoded);
}

double run_binary_search(int rounds)
{
    auto sorted = random_vector<int>(5000, 10000);
    std::sort(sorted.begin(), sorted.end());
    double sum = 0;
    while (rounds--)
        sum += binary_search(sorted, random_below(10000));
    return sum;
}

double run_blur(int rounds)
{
    Image in{160, 120, random_vector<std::uint8_t>(19200, 256)};
    Image out = in;
    while (rounds--)
        blur(in, out);
    return checksum(out.pixels);
}

double run_breadth_first(int rounds)
{
    Graph graph(2000);
    for (auto &edges : graph)
        edges = random_vector<int>(1 + random_below(12), 2000);
    std::vector<int> distance;
    while (rounds--)
        distance = breadth_first(graph, random_below(2000));
    return checksum(distance);
}

double run_dot(int rounds)
{
    auto x = random_vector<int>(2000, 100);
    auto y = random_vector<int>(2000, 100);
    std::int64_t sum = 0;
    while (rounds--)
        sum += dot(x, y);
    return static_cast<double>(sum);
}

double run_edit_distance(int rounds)
{
    std::string a = random_text(200, 4);
    std::string b = random_text(180, 4);
    double sum = 0;
    while (rounds--)
        sum += edit_distance(a, b);
    return sum;
}

double run_find_text(int rounds)
{
    std::string text = random_text(20000, 4);
    std::string pattern = random_text(5, 4);
    std::size_t count = 0;
    while (rounds--)
        count += find_text(text, pattern);
    return static_cast<double>(count);
}

double run_histogram(int rounds)
{
    auto samples = random_vector<int>(5000, 1000);
    std::vector<int> bins(100);
    while (rounds--)
        histogram(samples, 10, bins);
    return checksum(bins);
}

template <void (&sort)(std::vector<int> &), std::size_t size> double run_sort(int rounds)
{
    const auto shuffled = random_vector<int>(size, 100000);
    auto values = shuffled;
    while (rounds--) {
        values = shuffled;
        sort(values);
    }
    return checksum(values);
}

double run_knapsack(int rounds)
{
    std::vector<Item> items(50);
    for (Item &item : items)
        item = {1 + random_below(90), random_below(500)};
    double sum = 0;
    while (rounds--)
        sum += knapsack(items, 1000);
    return sum;
}

double run_matrix_multiply(int rounds)
{
    Matrix a(80);
    for (auto &row : a)
        row = random_vector<double>(a.size(), 10);
    const Matrix b(a.rbegin(), a.rend());
    Matrix product = a;
    while (rounds--)
        product = matrix_multiply(a, b);
    double sum = 0;
    for (const auto &row : product)
        sum += checksum(row);
    return sum;
}

double run_prefix_sum(int rounds)
{
    auto values = random_vector<int>(2000, 100);
    std::vector<std::int64_t> sums;
    while (rounds--)
        sums = prefix_sum(values);
    return checksum(sums);
}

double run_sieve(int rounds)
{
    double sum = 0;
    while (rounds--)
        sum += sieve(30000);
    return sum;
}

double run_sparse_multiply(int rounds)
{
    SparseMatrix a{{0}, {}, {}};
    for (int row = 0; row < 1000; ++row)
        a.row_start.push_back(a.row_start.back() + 1 + random_below(24));
    a.column = random_vector<std::size_t>(a.row_start.back(), 1000);
    a.value = random_vector<double>(a.row_start.back(), 10);
    auto x = random_vector<double>(1000, 10);
    std::vector<double> y(1000);
    while (rounds--)
        sparse_multiply(a, x, y);
    return checksum(y);
}

const struct {
    const char *name;
    double (*run)(int rounds);
} kernels[] = {
    {"axpy", run_axpy},
    {"base64", run_base64},
    {"binary_search", run_binary_search},
    {"blur", run_blur},
    {"breadth_first", run_breadth_first},
    {"dot", run_dot},
    {"edit_distance", run_edit_distance},
    {"find_text", run_find_text},
    {"histogram", run_histogram},
    {"insertion_sort", run_sort<insertion_sort, 500>},
    {"knapsack", run_knapsack},
    {"matrix_multiply", run_matrix_multiply},
    {"merge_sort", run_sort<merge_sort, 5000>},
    {"prefix_sum", run_prefix_sum},
    {"sieve", run_sieve},
    {"sparse_multiply", run_sparse_multiply},
};

} // namespace

int main(int argc, char **argv)
{
    for (const auto &kernel : kernels) {
        if (argc == 3 && std::strcmp(argv[1], kernel.name) == 0) {
            std::printf("%.17g\n", kernel.run(static_cast<int>(std::strtol(argv[2], nullptr, 10))));
            return EXIT_SUCCESS;
        }
    }
    std::puts("Usage: driver KERNEL ROUNDS");
    return EXIT_FAILURE;
}
