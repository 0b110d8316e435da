/* Must compile without -Wstringop-overflow, as with plain GCC: nothing says that n exceeds 6. */
/* { dg-do link } */
/* { dg-options "-O3 -Wall -Werror" } */
#include <assert.h>
#include <stddef.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
static inline void xor_into(char *to, const char *from, size_t n, size_t room)
{
    for (size_t i = 0; i < n; i++) {
        assert(i < room);
        to[i] ^= from[i];
    }
}
__attribute__((noipa)) void mask(const char *from, size_t n, size_t room)
{
    char mac[6] = {0};
    xor_into(mac, from, n, room);
    use(mac);
}
int main(void)
{
    mask("abcdef", 6, 6);
    return 0;
}
