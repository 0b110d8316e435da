/* ASan must report the read in peek(), called through a pointer. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
int h;
int t[4];
__attribute__((noinline)) int peek(int *p)
{
    return *p;
}
__attribute__((noipa)) void f(int (*other)(int *), int *p, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return;
    (z - x < 2 ? other : peek)(p);
    h = 1;
}
int main(void)
{
    f(0, t + 4, 1, 2, 3);
    return 1;
}
