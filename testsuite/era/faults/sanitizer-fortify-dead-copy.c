/* The fortified copy overflows and must abort. */
/* { dg-do run } */
/* { dg-options "-O2 -D_FORTIFY_SOURCE=2" } */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
__attribute__((noipa)) int f(char *p, size_t n, unsigned x, unsigned y, unsigned z)
{
    char b[8];
    memcpy(b, p, n);
    return x < y && y < z && z - x < 2 ? b[1] : 0;
}
char s[64];
int main(void)
{
    signal(SIGABRT, caught);
    f(s, 32, 1, 2, 3);
    return 1;
}
