/* Must compile without -Wmaybe-uninitialized, as with plain GCC: x is set and used under a > c. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) int get(int v)
{
    return v;
}
#define W   \
    use(0); \
    use(0); \
    use(0); \
    use(0); \
    use(0);
#define WORK W W W W W W W W W W W W
static __attribute__((noinline)) int f(int a, int b, int c)
{
    int x;
    if (a > c)
        x = get(1);
    WORK if (b > c)
    {
        use(0);
        if (a > c)
            return get(x);
    }
    return 0;
}
int g(int a, int b, int c)
{
    if (a < b)
        return 0;
    return f(a, b, c);
}
int h(int a, int b, int c)
{
    if (a <= b)
        return 0;
    return f(a, b, c) + 1;
}
int main(void)
{
    return g(3, 2, 1) != 1;
}
