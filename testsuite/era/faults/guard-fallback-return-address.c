/* Must compile: plain GCC unrolls the loop, so the level given to __builtin_return_address is a constant. */
/* { dg-do run } */
/* { dg-options "-O3 -fno-omit-frame-pointer" } */
#include <stdlib.h>
__attribute__((noipa)) void trace(unsigned long *out, int k, int len)
{
    for (int i = 0; i < 4; i++) {
        if (k + i >= len)
            abort();
        out[k + i] = (unsigned long)__builtin_return_address(i);
    }
}
int main(void)
{
    return 0;
}
