/* memcpy of equal bits still changes the effective type (C11 6.5p6): the read through pi must see them. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
#include <string.h>
__attribute__((noipa)) unsigned f(unsigned *pi, float *pf, void *p, unsigned k, unsigned v)
{
    unsigned x;
    *pi = 7;
    *pf = 1.0f;
    memcpy(&x, p, 4);
    if (x + k == v) {
        asm volatile("");
        if (k < 1) {
            memcpy(p, &v, 4);
            return *pi;
        }
    }
    return 0;
}
int main()
{
    void *p = malloc(4);
    return f(p, p, p, 0, 0x3f800000) != 0x3f800000;
}
