/* ASan must report the read of *p, used only after the call; ERA makes stop() noreturn. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
extern void quit(int) __asm__("_exit") __attribute__((noreturn));
int h, t[4];
__attribute__((noinline)) void stop(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        return;
    quit(1);
}
__attribute__((noipa)) void f(int *p, unsigned x, unsigned y, unsigned z)
{
    int old = *p;
    stop(x, y, z);
    h = old;
}
int main(void)
{
    f(t + 4, 1, 2, 3);
    return 1;
}
