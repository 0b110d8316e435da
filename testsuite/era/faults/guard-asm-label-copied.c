/* An asm in a loop defines a label, in a function that is never inlined or cloned: it must assemble. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa)) int f(const int *a, unsigned long len, unsigned long n)
{
    int s = 0;
    for (unsigned long i = 0; i < n; i++) {
        if (i >= len)
            abort();
        s += a[i];
        __asm__ volatile("probe_point: nop");
    }
    return s;
}
int a[8];
int main(void)
{
    return f(a, 8, 8);
}
