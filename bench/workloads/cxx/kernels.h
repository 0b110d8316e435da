// Everyday loops over standard containers. Each is in the file of its name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

using Matrix = std::vector<std::vector<double>>;
using Graph = std::vector<std::vector<int>>;

// Compressed sparse rows.
struct SparseMatrix {
    std::vector<std::size_t> row_start;
    std::vector<std::size_t> column;
    std::vector<double> value;
};

struct Image {
    int width;
    int height;
    std::vector<std::uint8_t> pixels;
};

struct Item {
    int weight;
    int value;
};

void axpy(float a, const std::vector<float> &x, std::vector<float> &y);
std::string base64(const std::string &data);
int binary_search(const std::vector<int> &sorted, int key);
void blur(const Image &in, Image &out);
std::vector<int> breadth_first(const Graph &graph, int source);
std::int64_t dot(const std::vector<int> &x, const std::vector<int> &y);
int edit_distance(const std::string &a, const std::string &b);
std::size_t find_text(const std::string &text, const std::string &pattern);
void histogram(const std::vector<int> &samples, int bin_width, std::vector<int> &bins);
void insertion_sort(std::vector<int> &values);
int knapsack(const std::vector<Item> &items, int capacity);
Matrix matrix_multiply(const Matrix &a, const Matrix &b);
void merge_sort(std::vector<int> &values);
std::vector<std::int64_t> prefix_sum(const std::vector<int> &values);
int sieve(int limit);
void sparse_multiply(const SparseMatrix &a, const std::vector<double> &x, std::vector<double> &y);
