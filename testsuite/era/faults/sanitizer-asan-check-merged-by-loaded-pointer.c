/* ASan must report the read through the second value of cur; ERA removes the call between the two checks. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
int t[4], *cur = t, h;
__attribute__((noipa)) void other(void) {}
__attribute__((noipa)) int g(int **slot, int *q, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return 0;
    h = *cur;
    *slot = q;
    if (z - x < 2)
        other();
    return *cur;
}
int main(void)
{
    g(&cur, t + 4, 1, 2, 3);
    return 1;
}
