/* Must compile without -Wmaybe-uninitialized, as with plain GCC: t is read only if it was filled. */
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
__attribute__((noipa)) void show(const char *p)
{
    (void)p;
}
__attribute__((noipa)) int more(void)
{
    return 0;
}
struct mode {
    int big;
};
__attribute__((noipa)) void note(struct mode *m)
{
    (void)m;
}
char text[64] = "abc";
__attribute__((noipa)) int f(size_t n, size_t room, char *q)
{
    if (n > room)
        return 0;
    use(0);
    if (room > 16)
        return 0;
    struct mode m = {n > 16};
    note(&m);
    int t[4];
    if (n > 16) {
        if (more())
            use(q);
        use(t);
    }
    use(0);
    if (m.big)
        return t[1];
    return 0;
}
int main(void)
{
    return f(3, 8, text);
}
