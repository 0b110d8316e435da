/* ASan must report the read of *p, whose value only the handler uses; ERA makes step() nothrow. */
// { dg-do run }
// { dg-options "-O2 -fsanitize=address" }
#include <unistd.h>
extern "C" void __asan_on_error(void)
{
    _exit(0);
}
int h, t[4];
__attribute__((noinline)) void step(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        throw 1;
    h++;
}
__attribute__((noipa)) void f(int *p, unsigned x, unsigned y, unsigned z)
{
    int old = *p;
    try {
        step(x, y, z);
    } catch (...) {
        h = old;
    }
}
int main()
{
    f(t + 4, 1, 2, 3);
    return 1;
}
