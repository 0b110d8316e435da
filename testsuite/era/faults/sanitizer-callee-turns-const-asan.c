/* ASan must report the read past the block in f(), whose value goes only to check(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
const char *__asan_default_options(void)
{
    return "detect_leaks=0";
}
__attribute__((noinline)) void check(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        abort();
}
__attribute__((noipa)) void f(int *p, int a, int b)
{
    check(p[1], a, b);
}
int main(void)
{
    f(malloc(4), 1, 2);
    return 1;
}
