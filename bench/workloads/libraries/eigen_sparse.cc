// Eigen sparse: assembly, product, Cholesky and conjugate gradients on a 2-D Laplacian. argv[1] =
// rounds.
#include <Eigen/Sparse>
#include <cstdio>
#include <vector>
typedef Eigen::SparseMatrix<double> M;
int main(int, char **argv)
{
    const int k = 50, n = k * k;
    std::vector<Eigen::Triplet<double>> t;
    for (int i = 0; i < n; i++) {
        t.emplace_back(i, i, 4.1);
        if (i % k) {
            t.emplace_back(i, i - 1, -1);
            t.emplace_back(i - 1, i, -1);
        }
        if (i >= k) {
            t.emplace_back(i, i - k, -1);
            t.emplace_back(i - k, i, -1);
        }
    }
    double sum = 0;
    for (int r = atoi(argv[1]); r > 0; r--) {
        M a(n, n);
        a.setFromTriplets(t.begin(), t.end());
        Eigen::VectorXd b = Eigen::VectorXd::LinSpaced(n, 0, r);
        M s = a * a;
        sum += s.sum();
        sum += Eigen::SimplicialLDLT<M>(a).solve(b).sum();
        Eigen::ConjugateGradient<M> cg(a);
        cg.setMaxIterations(30);
        sum += cg.solve(b).sum();
    }
    printf("%.9g\n", sum);
}
