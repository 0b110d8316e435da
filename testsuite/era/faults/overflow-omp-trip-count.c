/* i stays within int (INT_MAX - 8, - 4, then INT_MAX), so f must return 1. GCC's trip count,
   (hi + 3 - lo) / 4, wraps and comes back. */
/* { dg-do run } */
/* { dg-options "-O2 -fopenmp" } */
#include <limits.h>
int a[64];
__attribute__((noipa)) int f(int lo, int hi)
{
#pragma omp for
    for (int i = lo; i < hi; i += 4)
        a[i & 63] = 1;
    return hi == INT_MAX - 1;
}
int main(void)
{
    return !f(INT_MAX - 8, INT_MAX - 1);
}
