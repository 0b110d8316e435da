/* ASan must report the read in get(), which is compiled after its caller or apart from it. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address -fno-sanitize-address-use-after-scope -fno-toplevel-reorder" } */
#include <stdlib.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
int h;
int t[4];
void get(int *p, int *out);
__attribute__((noipa)) void f(int *p, unsigned x, unsigned y, unsigned z)
{
    int r;
    get(p, &r);
    if (x < y && y < z && z - x < 2)
        h = r;
}
__attribute__((noinline, noclone)) void get(int *p, int *out)
{
    *out = *p;
}
int main(void)
{
    f(t + 4, 1, 2, 3);
    return 1;
}
