/* ASan must report that memcmp reads past the block. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
__attribute__((noipa)) int g(char *p, char *q, long length, unsigned a, unsigned n)
{
    if (a >= n)
        return 2;
    return memcmp(p, q, length) == 0 && a / 3 >= n;
}
int main(void)
{
    g(calloc(4, 1), calloc(4, 1), 5, 1, 2);
    _exit(1);
}
