/* A function's own optimize attribute decides whether sums wrap and types may alias. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <limits.h>

__attribute__((noipa)) void use(int x) {}

__attribute__((noipa, optimize("wrapv"))) int wraps(int a, int b)
{
    use(a + b);
    return (long long)a + b > INT_MAX;
}

__attribute__((noipa, optimize("no-strict-aliasing"))) int puns(int *p, short *q, long i, long j)
{
    p[i] = 0;
    *q = 1;
    return i <= j && j - i < 1 ? p[j] != 0 : -1;
}

int main(void)
{
    int cell;
    return !wraps(INT_MAX, 1) || puns(&cell, (void *)&cell, 0, 0) != 1;
}
