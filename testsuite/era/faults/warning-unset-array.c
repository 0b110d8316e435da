/* Must compile without -Wmaybe-uninitialized, as with plain GCC: t is read only if it was filled. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stddef.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) int f(size_t n, size_t room)
{
    if (n > room)
        return 0;
    use(0);
    if (room > 16)
        return 0;
    int t[4], filled = n > 16;
    use(&filled);
    if (n > 16)
        use(t);
    return filled ? t[1] : 0;
}
int main(void)
{
    return f(3, 8);
}
