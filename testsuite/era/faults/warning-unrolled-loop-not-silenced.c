/* Must compile without -Wstringop-overflow, as with plain GCC: the assert above the loop keeps n to 6. */
/* { dg-do link } */
/* { dg-options "-O2 -funroll-loops -Wall -Werror" } */
#include <assert.h>
#include <stddef.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
static char mac[6];
__attribute__((noipa)) void mix(const char *from, size_t n, size_t room)
{
    char *to = mac;
    if (n > room)
        return;
    use(0);
    if (room > 6)
        return;
    assert(n <= 6);
    for (size_t i = 0; i < (n & 15); i++)
        to[i] ^= from[i];
    use(mac);
}
int main(void)
{
    mix("abcdef", 6, 6);
    return 0;
}
