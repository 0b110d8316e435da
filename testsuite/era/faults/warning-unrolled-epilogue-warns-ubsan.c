/* Must compile without -Wstringop-overflow, as with plain GCC: at most 12 bytes are written. */
/* { dg-do link } */
/* { dg-options "-O3 -Wall -Werror -fsanitize=undefined" } */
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
__attribute__((noipa)) void mask(const char *from, int lo, int hi)
{
    char key[12] = {0};
    if (lo < 0 || hi < lo || hi - 12 > lo)
        return;
    xor_into(key, from, hi - lo, 12);
    use(key);
}
int main(void)
{
    mask("abcdef", 0, 6);
    return 0;
}
