/* Must compile without -Wuse-after-free, as with plain GCC: p is flushed only if it was not closed. With free it is clean. */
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
int f(int a, int b, int c)
{
    FILE *p = fopen("/dev/null", "w");
    if (!p || a < 0 || a > 999 || b < 0 || b > 999 || c < 0 || c > 999)
        exit(1);
    if (a < 2 * b || b < c)
        exit(2);
    if (a + 1 > c)
        fclose(p);
    WORK if (get(a + 1 <= c)) return fflush(p);
    return 0;
}
int main(void)
{
    return f(9, 2, 1);
}
