/* Must compile: plain GCC unrolls the loop, so m is an immediate after it. */
/* { dg-do run } */
/* { dg-options "-O3" } */
#include <stdlib.h>

__attribute__((noipa)) void f(int *a, unsigned long len, unsigned long k)
{
    unsigned m = 1;
    for (unsigned long i = 0; i < 8; i++) {

        if (k + i >= len)
            abort();
        a[k + i] += m;
        m *= 2;
    }
    __asm__ volatile("# %0" : : "i"(m));
}
int a[64];
int main(void)
{
    f(a, 64, 3);
    return 0;
}
