/* any(5, 3) calls base or fast with i >= n and its check must fail. */
/* { dg-do run } */
/* { dg-options "-O2 -fopenmp" } */
#include <stdlib.h>
static __attribute__((noinline)) int fast(int i, int n)
{
    if (i >= n)
        exit(0);
    return i;
}
#pragma omp declare variant(fast) match(device = {isa("avx512f")})
static __attribute__((noinline)) int base(int i, int n)
{
    if (i >= n)
        exit(0);
    return i;
}
__attribute__((noipa)) int direct(int i, int n)
{
    return i < n ? base(i, n) + fast(i, n) : 0;
}
#pragma omp declare simd
int any(int i, int n)
{
    return base(i, n);
}
volatile int a = 5, b = 3;
int main(void)
{
    direct(b, a);
    any(a, b);
    return 1;
}
