/* A call after the inner loop changes an index that the next run reads: its check must still fail. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
#include <string.h>
__attribute__((noipa, noreturn, cold)) void fail(void)
{
    exit(0);
}
__attribute__((noipa)) long f(unsigned *top, int count, long *w, unsigned n, int m, size_t bytes)
{
    long t = 0;
    for (int j = 0; j < m; j++) {
        unsigned *p = top;
        unsigned k = 1;
        int i = 0;
        do {
            p -= k;
            k = *p;
            if (k >= n)
                fail();
            t += w[k];
        } while (++i < count);
        memset(p + 1, 9, bytes);
    }
    return t;
}
int main(void)
{
    static unsigned steps[100];
    static long w[16];
    for (int i = 0; i < 100; i++)
        steps[i] = 1;
    f(steps + 99, 5, w, 4, 2, 1);
    return 1;
}
