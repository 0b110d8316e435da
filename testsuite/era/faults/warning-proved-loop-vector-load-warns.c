/* Must compile without -Wmaybe-uninitialized, as with plain GCC: every byte of key is set (check proved, no copy). */
/* { dg-do link } */
/* { dg-era-plain-may-fail 13 } */
/* { dg-options "-O3 -Wall -Werror" } */
#include <assert.h>
#include <stddef.h>
static inline void xor_into(char *to, const char *from, size_t n, size_t room)
{
    for (size_t i = 0; i < n; i++) {
        assert(i < room);
        to[i] ^= from[i];
    }
}
__attribute__((noipa)) void mask(char *to, size_t n, size_t room, char c)
{
    char key[6] = {c, 1, 2, 3, 4, c};
    if (n > room)
        return;
    xor_into(to, key, n, room);
}
int main(void)
{
    char b[6] = {0};
    mask(b, 6, 6, 1);
    return 0;
}
