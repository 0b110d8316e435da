/* A copy of equal bytes as an array of char still changes the effective type (C11 6.5p6): the read through pi must see them. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
volatile int vv;
#define SAME(i)               \
    (s[i] <= p[i] && ({       \
         asm volatile("" ::); \
         1;                   \
     }) &&                    \
     p[i] <= s[i])
#define COPY(i) p[i] = v##i
__attribute__((noipa)) unsigned f(unsigned *pi, float *pf, unsigned char *p, const unsigned char *s)
{
    *pi = 7;
    *pf = 1.0f;
    unsigned char v0 = s[0], v1 = s[1], v2 = s[2], v3 = s[3];
    if (!(SAME(0) && SAME(1) && SAME(2) && SAME(3)))
        return 0;
    COPY(0), COPY(1), COPY(2), COPY(3);
    return *pi;
}
int main(void)
{
    void *p = malloc(4);
    unsigned v = 0x3f800000;
    return f(p, p, p, (void *)&v) != v;
}
