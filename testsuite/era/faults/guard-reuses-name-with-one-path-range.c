/* The check must fire at i = 4; the arm that assumes a small offset never runs. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa, noreturn)) void fail(void)
{
    exit(0);
}
long total;
__attribute__((noipa)) void f(int *a, unsigned char n, int off, const char *c)
{
    unsigned long wide = off;
    for (int i = 0; i < n; i++) {
        if (c[i]) {
            if (wide > 10)
                __builtin_unreachable();
            total += wide;
        }
        if (off + i >= 1000)
            fail();
        a[off + i] += 1;
    }
}
int a[2000];
char c[64];
int main(void)
{
    f(a, 12, 996, c);
    return 1;
}
