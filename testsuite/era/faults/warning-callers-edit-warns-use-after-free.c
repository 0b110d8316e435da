/* Must compile without -Wuse-after-free, as with plain GCC: p is read only if it was not freed. */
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
static __attribute__((noinline)) int f(int *p, int a, int b)
{
    if (a >= b)
        free(p);
    use(0);
    use(0);
    use(0);
    use(0);
    use(0);
    use(0);
    use(0);
    use(0);
    use(0);
    use(0);
    if (get(a < b))
        return *p;
    return 0;
}
int g(int *p, int a, int b)
{
    if (a < b)
        return 0;
    return f(p, a, b);
}
int h(int *p, int a, int b)
{
    if (a <= b)
        return 0;
    return f(p, a, b) + 1;
}
int main(void)
{
    return g(malloc(4), 2, 1);
}
