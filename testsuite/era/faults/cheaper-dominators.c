/* Must compile with checking. */
/* { dg-do run } */
/* { dg-options "-O2 -fchecking=2" } */
#include <stdlib.h>
__attribute__((noipa, noreturn)) void fail(int why)
{
    exit(why);
}
__attribute__((noipa)) long walk(long **p, const long *next, long n, long m, int trips,
                                 const int *q)
{
    long sum = 0;
    for (int t = 0; t < trips; t++) {
        long k = 0, *c = p[t];
        for (int j = 0; j < 100; j++) {
            if (q[k] == 7)
                fail(5);
            long x = *c;
            if (x < 0)
                fail(1);
            if (x >= n)
                fail(2);
            k = next[k + x];
            if (k < 0)
                fail(3);
            if (k >= m)
                fail(4);
        }
        sum += k;
    }
    return sum;
}
int main(void)
{
    long z = 0, *p[2] = {&z, &z}, next[4] = {1, 2, 3, 0};
    int q[4] = {0};
    return walk(p, next, 4, 4, 2, q) != 0;
}
