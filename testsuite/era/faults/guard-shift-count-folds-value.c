/* x >> n is computed only where c[i] is set, which it never is, and n is 32: len >> 16 must be 3. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
int big, small;
__attribute__((noipa)) void f(unsigned x, unsigned n, unsigned len, const char *c, int *restrict a,
                              int m)
{
    if (n < 16)
        return;
    for (int i = 0; i < m; i++) {
        if (c[i]) {
            if (len + (unsigned long)i > x >> n)
                abort();
            a[i] = 7;
        }
        a[i] += len >> 16;
    }
}
int main(void)
{
    static char c[50];
    static int a[50];
    f(~0u, 32, 0x30000, c, a, 50);
    return a[3] != 3;
}
