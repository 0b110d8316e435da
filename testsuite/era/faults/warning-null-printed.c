/* Must compile without -Wformat-overflow, as with plain GCC: p is printed only if it was set. */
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
    char *p = 0;
    if (n > 16)
        p = strdup(q);
    note(&m);
    if (m.big)
        printf("long %s %zu\n", p, n);
    return 0;
}
int main(void)
{
    return f(3, 8, text);
}
