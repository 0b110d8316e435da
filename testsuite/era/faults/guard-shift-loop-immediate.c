/* Must compile: plain GCC counts the trips by evaluation and unrolls the loop, so m is an immediate. */
/* { dg-do link } */
/* { dg-options "-O3" } */
#include <stdlib.h>
__attribute__((noipa)) void f(int *a, unsigned long len, unsigned long k)
{
    unsigned long i = 0;
    for (unsigned m = 1; m < 256; m *= 2, i++) {
        if (a[i] && k >= len)
            abort();
        a[k] += m;
        __asm__ volatile("# %0" : : "i"(m));
    }
}
int a[64];
int main(void)
{
    f(a, 64, 3);
    return 0;
}
