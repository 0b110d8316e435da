/* ASan must report the read past t, though the load of the cursor may throw. */
// { dg-do run }
// { dg-options "-O2 -fsanitize=address -fnon-call-exceptions" }
#include <unistd.h>
extern "C" void __asan_on_error(void)
{
    _exit(0);
}
char t[4];
__attribute__((noipa)) void warn(void) noexcept {}
__attribute__((noipa)) void step(void) {}
struct lock {
    ~lock()
    {
        warn();
    }
};
__attribute__((noipa)) int g(char **at, char *out, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return 0;
    lock l;
    step();
    int c = **at;
    ++*at;
    *out = c;
    if (z - x < 2)
        warn();
    return **at;
}
int main(void)
{
    char *p = t + 3, o;
    g(&p, &o, 1, 2, 3);
    return 1;
}
