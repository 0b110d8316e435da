/* The sum in f() overflows and must abort; it goes only to check(). */
/* { dg-do run } */
/* { dg-options "-O2 -ftrapv" } */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
__attribute__((noinline)) void check(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        abort();
}
__attribute__((noipa)) void f(int a, int b)
{
    volatile int c;
    int s = a + b;
    check(s, a, b);
}
int main(void)
{
    signal(SIGABRT, caught);
    f(2147483647, 1);
    return 1;
}
