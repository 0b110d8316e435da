/* limit[k] is read only when c[i] is set, which it never is; k is then meaningless. Must end normally. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
unsigned long limit[1];
__attribute__((noipa)) int f(const int *a, const char *c, unsigned long n, long k)
{
    int s = 0;
    for (unsigned long i = 0; i < n; i++)
        if (c[i]) {
            if (i >= limit[k])
                abort();
            s += a[i];
        }
    return s;
}
int a[64];
char c[64];
int main(void)
{
    return f(a, c, 64, 1L << 40);
}
