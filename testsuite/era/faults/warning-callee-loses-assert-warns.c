/* Must compile without -Wmaybe-uninitialized, as with plain GCC: the assert says that the loop runs. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
__attribute__((noinline)) static int last_of(const int *a, int lo, int hi)
{
    int last;
    assert(lo < hi);
    for (int i = lo; i < hi; i++)
        last = a[i] * 2;
    return last;
}
int f(const int *a, int lo, int hi)
{
    return lo < hi ? last_of(a, lo, hi) : 0;
}
int g(const int *a, int lo, int hi)
{
    return lo < hi ? last_of(a + 1, lo, hi) : 1;
}
int main(void)
{
    return 0;
}
