/* The fortified copy overflows and must abort; it is the last call, and ERA leaves it writing only to a dead local. */
/* { dg-do run } */
/* { dg-options "-O2 -D_FORTIFY_SOURCE=2" } */
#include <signal.h>
#include <string.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
char kept[8], s[64];
__attribute__((noipa)) void f(char *p, size_t n, unsigned x, unsigned y, unsigned z)
{
    char b[8];
    memcpy(x < y && y < z && z - x < 2 ? kept : b, p, n);
}
int main(void)
{
    signal(SIGABRT, caught);
    f(s, 32, 1, 2, 3);
    return 1;
}
