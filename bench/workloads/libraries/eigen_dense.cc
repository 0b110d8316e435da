// Eigen: LU, Cholesky and symmetric eigenvalues of dynamic matrices. argv[1] = rounds, argv[2] =
// order.
#include "rng.h"
#include <Eigen/Dense>
#include <cstdio>
int main(int, char **argv)
{
    const int n = atoi(argv[2]);
    Eigen::MatrixXd a(n, n);
    Eigen::VectorXd b(n);
    for (int j = 0; j < n; j++) {
        b.data()[j] = rnd() % 100;
        for (int i = 0; i <= j; i++)
            a.data()[i + j * n] = a.data()[j + i * n] = rnd() % 100 / 100. + (i == j) * n;
    }
    double sum = 0;
    for (int r = atoi(argv[1]); r > 0; r--) {
        sum += a.fullPivLu().solve(b).sum();
        sum += a.ldlt().solve(b).sum();
        sum += Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(a, Eigen::EigenvaluesOnly)
                   .eigenvalues()(0);
    }
    printf("%.9g\n", sum);
}
