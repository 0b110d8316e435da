/* ASan must report the use after scope of v in f(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
int h;
__attribute__((noipa)) void f(unsigned a, unsigned n)
{
    unsigned *p;
    {
        unsigned v = a;
        p = &v;
    }
    if (a >= n)
        return;
    unsigned x = *p;
    if (x < a && x / 3 >= n)
        h = 1;
}
int main(void)
{
    f(1, 2);
    return 1;
}
