/* The check `i >= len` must fire at i = 4; the arm that assumes off >= 0 never runs. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa, noreturn)) void fail(void)
{
    exit(0);
}
__attribute__((noipa)) void f(int *a, unsigned long len, int n, int off, const char *c)
{
    for (int i = 0; i < n; i++) {
        if (c[i]) {
            if (off < 0)
                __builtin_unreachable();
            if ((unsigned long)(off + i) >= len)
                fail();
            a[off + i] = 0;
        }
        if ((unsigned long)i >= len)
            fail();
        a[i] += 1;
    }
}
int a[64];
char c[64];
int main(void)
{
    f(a, 4, 12, -8, c);
    return 1;
}
