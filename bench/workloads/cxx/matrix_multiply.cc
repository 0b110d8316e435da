#include "kernels.h"

Matrix matrix_multiply(const Matrix &a, const Matrix &b)
{
    const std::size_t rows = a.size();
    const std::size_t inner = b.size();
    const std::size_t columns = b[0].size();
    Matrix product(rows, std::vector<double>(columns));
    for (std::size_t i = 0; i < rows; ++i)
        for (std::size_t k = 0; k < inner; ++k)
            for (std::size_t j = 0; j < columns; ++j)
                product[i][j] += a[i][k] * b[k][j];
    return product;
}
