/* ASan must report the read in memcpy, called through a pointer. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
#include <string.h>
long h;
char t[4];
__attribute__((noipa)) void f(void *(*other)(void *, const void *, size_t), long *d, char *p,
                              unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return;
    (z - x < 2 ? other : memcpy)(d, p, 8);
}
int main(void)
{
    f(0, &h, t, 1, 2, 3);
    return 1;
}
