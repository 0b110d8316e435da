/* Must compile: plain GCC unrolls the loop, so the "ir" rotate count is an immediate. */
/* { dg-do run } */
/* { dg-options "-O3" } */
#include <stdlib.h>
__attribute__((noipa)) void f(int *out, int k, int len)
{
    for (int i = 0; i < 4; i++) {
        if (k + i >= len)
            abort();
        asm("roll %1,%0" : "+r"(out[k + i]) : "ir"(i) : "cc");
    }
}
int main(void)
{
    int a[8] = {1, 1};
    f(a, 0, 8);
    return a[1] != 2;
}
