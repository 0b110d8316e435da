/* Must link: plain GCC unrolls the loop and deletes the call of an undefined function (link-time assertion idiom). */
/* { dg-do run } */
/* { dg-options "-O3" } */
#include <stdlib.h>
void bad(void);
__attribute__((noipa)) void f(int *a, unsigned long len, unsigned long k)
{
    unsigned m = 1;
    for (unsigned long i = 0; i < 8; i++) {
        if (m & (m - 1))
            bad();
        if (k + i >= len)
            abort();
        a[k + i] += m;
        m *= 2;
    }
}
int a[64];
int main(void)
{
    f(a, 64, 3);
    return 0;
}
