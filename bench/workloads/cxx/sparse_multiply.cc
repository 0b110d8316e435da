#include "kernels.h"

void sparse_multiply(const SparseMatrix &a, const std::vector<double> &x, std::vector<double> &y)
{
    for (std::size_t row = 0; row < y.size(); ++row) {
        double sum = 0;
        for (std::size_t k = a.row_start[row]; k < a.row_start[row + 1]; ++k)
            sum += a.value[k] * x[a.column[k]];
        y[row] = sum;
    }
}
