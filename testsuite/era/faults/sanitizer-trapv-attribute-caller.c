/* a + b must trap in a caller with optimize("trapv"); ERA makes its plain callee const. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <signal.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
int h;
__attribute__((noinline)) void g(int v, unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        h = v;
}
__attribute__((noipa, optimize("trapv"))) void f(int a, int b, unsigned x, unsigned y, unsigned z)
{
    g(a + b, x, y, z);
}
int main(void)
{
    signal(SIGABRT, caught);
    f(2147483647, 1, 1, 2, 3);
    return 1;
}
