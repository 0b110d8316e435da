/* ASan must report the read past the block in get(), which GCC finds pure. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
static __attribute__((noinline)) int get(int *p, long i)
{
    return p[i];
}
__attribute__((noipa)) int g(int *p, long i, unsigned a, unsigned n)
{
    if (a >= n)
        return 2;
    return get(p, i) == 7 && a / 3 >= n;
}
int main(void)
{
    int *p = calloc(4, 4);
    g(p, 4, 1, 2);
    _exit(1);
}
