/* Must compile: plain GCC unrolls the loop of 17 trips, so i is an immediate. */
/* { dg-do run } */
/* { dg-options "-O3" } */
#include <stdlib.h>
__attribute__((noipa)) void f(int *a, unsigned long len, unsigned long k)
{
    for (unsigned long i = 0; i < 17; i++) {
        if (k + i >= len)
            abort();
        __asm__ volatile("# %0" : : "i"(i));
    }
}
int a[64];
int main(void)
{
    f(a, 64, 3);
    return 0;
}
