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
__attribute__((noipa)) int f(char *p, char *q, unsigned a, unsigned n)
{
    return a < n ? memcmp(p, q, 1 + (a / 3 >= n)) : 0;
}
int main(void)
{
    f((char *)calloc(4, 1) + 4, "a", 1, 2);
    _exit(1);
}
