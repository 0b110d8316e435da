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
int h;
__attribute__((noipa)) int f(char *p, char *q, size_t n, unsigned x, unsigned y, unsigned z)
{
    char *r = p;
    if (x < y && y < z && z - x < 2) {
        h = 1;
        r = q;
    }
    return memcmp(p, r, n);
}
int main(void)
{
    char *p = calloc(4, 1);
    f(p, p, 9, 1, 2, 3);
    return 1;
}
