/* Must compile without -Wmismatched-dealloc, as with plain GCC: each stream is closed in its own way. */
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
    FILE *p = n > 16 ? popen(q, "r") : fopen("/dev/null", "r");
    note(&m);
    use(p);
    if (m.big)
        pclose(p);
    else
        fclose(p);
    return 0;
}
int main(void)
{
    return f(3, 8, text);
}
