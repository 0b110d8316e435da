/* Must compile without -Wstringop-overflow, as with plain GCC: nothing says that n exceeds 6. Either helper alone is clean. */
/* { dg-do link } */
/* { dg-options "-O3 -Wall -Werror" } */
#include <assert.h>
#include <stddef.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
#define HELPER(name, op)                                                                \
    static __attribute__((noinline)) void name(const char *from, size_t n, size_t room) \
    {                                                                                   \
        char mac[6] = {0}, *to = mac;                                                   \
        for (size_t i = 0; i < n; i++) {                                                \
            assert(i < room);                                                           \
            to[i] op from[i];                                                           \
        }                                                                               \
        use(mac);                                                                       \
    }
HELPER(mask, ^=)
HELPER(add, +=)
__attribute__((noipa)) void masked(const char *f, size_t n, size_t room)
{
    if (n <= room)
        mask(f, n, room);
}
__attribute__((noipa)) void added(const char *f, size_t n, size_t room)
{
    if (n <= room)
        add(f, n, room);
}
int main(void)
{
    masked("abcdef", 6, 6);
    added("abcdef", 6, 6);
    return 0;
}
