/* A block is entered twice, and its array's address is computed anew each time: the array must not share a stack slot with one that is live. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa)) void fill(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        p[i] = v;
}
__attribute__((noipa)) void check(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        if (p[i] != v)
            exit(1);
}
__attribute__((noipa)) void f(long i, long j, long m)
{
    if (i - j != m || m)
        return;
    long n = i;
#pragma GCC unroll 2
    for (int k = 0; k < 2; k++) {
        int a[16];
        int *p = &a[n];
        fill(p, 3);
        if (k) {
            int b[16];
            fill(b, 1);
            fill(p, 2);
            check(b, 1);
        }
        n = j;
    }
}
int main()
{
    f(0, 0, 0);
    return 0;
}
