/* Must compile: the block before the loop is empty. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa, noreturn)) void fail(int why)
{
    exit(why);
}
__attribute__((noipa)) long walk(const long *next, long k, long m)
{
    while (k != 3) {
        k = next[k];
        if (k < 0)
            fail(3);
        if (k >= m)
            fail(4);
    }
    return k;
}
int main(void)
{
    long next[4] = {1, 2, 3, 0};
    return walk(next, 0, 4) != 3;
}
