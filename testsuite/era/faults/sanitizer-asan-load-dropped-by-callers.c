/* ASan must report the read past the block in f(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
int out;
static __attribute__((noinline)) void f(int *p, long i, long n)
{
    int v = p[i];
    if (__builtin_expect((v == 7) & (i >= n), 0))
        abort();
    out++;
}
__attribute__((noipa)) void g(int *p, long i, long n)
{
    if (i < n)
        f(p, i, n);
}
int main(void)
{
    int *p = calloc(4, 4);
    g(p, 4, 5);
    _exit(1);
}
