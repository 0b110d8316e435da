/* A recursive call changes every parameter, not only those that a summary has room for. */
/* { dg-do run } */

#include "../calls/local.h"

LOCAL void walk(unsigned i, int a, int b, int c, int d, int e, int f, unsigned n)
{
    CHECK(i <= n);
    if (a < b)
        use(1);
    if (c < d)
        use(2);
    if (e < f)
        use(3);
    if (i < n)
        walk(i + 1, a, b, c, d, e, f, n / 2);
    use(0);
}

TESTED void start(int a, unsigned n)
{
    walk(0, a, a, a, a, a, a, n);
}

int main(void)
{
    EXPECT_FAILURE(start(1, 1));
}
