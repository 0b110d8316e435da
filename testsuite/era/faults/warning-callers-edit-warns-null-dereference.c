/* Must compile without -Wnull-dereference, as with plain GCC. */
/* { dg-do link } */
/* { dg-options "-O2 -Wnull-dereference -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
struct mode {
    int big;
};
__attribute__((noipa)) void note(struct mode *m)
{
    (void)m;
}
char text[64] = "abc";
int table[16];
static __attribute__((noinline)) int f(size_t n, size_t room, char *q)
{
    struct mode m = {n > room};
    note(&m);
    char *p = 0;
    if (n > room)
        p = strdup(q);
    use(p);
    if (m.big)
        return *p;
    return 0;
}
int g(size_t n, size_t room)
{
    return n > room ? 0 : f(n, room, text);
}
int h(size_t n, size_t room, char *q)
{
    return n >= room ? 0 : f(n, room, q) + 1;
}
int main(void)
{
    return g(3, 8);
}
