/* x >> n is computed only where c[i] is set, which it never is, and n is 32: the check of len must fire. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
__attribute__((noipa)) void f(unsigned x, unsigned n, unsigned len, const char *c, int *restrict a,
                              int m)
{
    if (n < 16)
        return;
    for (int i = 0; i < m; i++) {
        if (!c[i]) {
            if (len > 70000)
                abort();
            a[i] = 7;
        } else {
            if (len + (unsigned long)i > x >> n)
                abort();
            a[i] += 1;
        }
    }
}
int main(void)
{
    static char c[50];
    static int a[50];
    signal(SIGABRT, caught);
    f(~0u, 32, 0x30000, c, a, 50);
    return 1;
}
