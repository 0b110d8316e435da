// Boost.uBLAS: solve a dense system by LU, and multiply by a sparse matrix. argv[1] = rounds.
// argv[2] = size.

// Without these, the checked build would also verify the factors, and inline less.
#define BOOST_UBLAS_INLINE inline
#define BOOST_UBLAS_TYPE_CHECK 0
#include "../rng.h"
#include <boost/numeric/ublas/lu.hpp>
#include <boost/numeric/ublas/matrix_sparse.hpp>
#include <cstdio>

namespace ublas = boost::numeric::ublas;

int main(int, char **argv)
{
    const size_t size = atoi(argv[2]);
    ublas::matrix<double> dense(size, size);
    ublas::compressed_matrix<double> sparse(size, size);
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++) {
            dense(i, j) = rnd() % 1000 / 1000.0;
            if (rnd() % 10 == 0)
                sparse.push_back(i, j, dense(i, j));
        }
    double sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        ublas::matrix<double> factors = dense;
        ublas::permutation_matrix<size_t> pivots(size);
        ublas::vector<double> solution(size, round);
        if (lu_factorize(factors, pivots))
            return 1;
        lu_substitute(factors, pivots, solution);
        const ublas::vector<double> image = prod(sparse, solution);
        sum += norm_2(image);
    }
    printf("%.6g\n", sum);
}
