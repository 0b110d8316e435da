/* Must compile without -Wmaybe-uninitialized, as with plain GCC at -O3 (which warns at -O2): x is set and used under f. */
/* { dg-do link } */
/* { dg-options "-O3 -Wall -Werror" } */
#include <assert.h>
#include <stdlib.h>
int fill(int *a, int n, int room, int f)
{
    int x, s = 0;
    if (f)
        x = rand();
    for (int i = 0; i < n; i++) {
        assert(i < room);
        if (f)
            a[i] = x * 3;
        s += a[i];
    }
    return s;
}
int main(void)
{
    return 0;
}
