/* Must compile without -Wrestrict, as with plain GCC: the copy is made only if p is another buffer. */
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
    char *p = q;
    if (n > 16)
        p = malloc(n);
    note(&m);
    if (m.big)
        strcpy(p, q);
    use(p);
    return 0;
}
int main(void)
{
    return f(3, 8, text);
}
