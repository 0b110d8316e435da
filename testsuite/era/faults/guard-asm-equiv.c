/* An asm in a loop defines a symbol without a colon, in a function that is never inlined or cloned: it must assemble. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa)) void f(int *a, unsigned long n, unsigned long len)
{
    for (unsigned long i = 0; i < n; i++) {
        if (i >= len)
            abort();
        __asm__ volatile(".equiv probe_site, .");
        a[i]++;
    }
}
int a[64];
int main(void)
{
    f(a, 64, 64);
    return 0;
}
