/* Must compile without -Wstringop-overflow, as with plain GCC: the assert keeps i inside. */
/* { dg-do link } */
/* { dg-options "-O3 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
char out[6];
__attribute__((noipa)) void mix(const char *from, size_t n, size_t room)
{
    char *to = out;
    size_t i;
    if (n > room)
        return;
    use(0);
    if (room > 5)
        return;
    for (i = 0; i < n && from[i]; i++)
        out[i] = from[i];
    assert(i < 6);
    to[i] = 0;
    if (i & 1)
        use(0);
    use(out);
}
int main(void)
{
    mix("abcde", 5, 5);
    return 0;
}
