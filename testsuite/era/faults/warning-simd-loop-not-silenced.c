/* Must compile without -Wstringop-overflow, as with plain GCC: i % 6 is always inside mac. */
/* { dg-do link } */
/* { dg-options "-O2 -fopenmp-simd -Wall -Werror" } */
#include <stddef.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void mix(const char *from, size_t n, size_t room)
{
    char mac[6] = {0}, *to = mac;
    if (n > room)
        return;
    use(0);
    if (room > 6)
        return;
#pragma omp simd
    for (size_t i = 0; i < n; i++)
        to[i % 6] ^= from[i];
    use(mac);
}
int main(void)
{
    mix("abcdef", 6, 6);
    return 0;
}
