/* The sum in f() overflows and must abort. */
/* { dg-do run } */
/* { dg-options "-O2 -ftrapv" } */
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
__attribute__((noipa)) long f(unsigned a, unsigned n)
{
    if (a >= n)
        return 0;
    long k = a / 3 < n;
    return k + (k << 62) + (k << 62);
}
int main(void)
{
    signal(SIGABRT, caught);
    f(1, 2);
    return 1;
}
