/* The sum in f() overflows and must abort, though it ends its block. */
// { dg-do run }
// { dg-options "-O2 -ftrapv -fnon-call-exceptions" }
#include <signal.h>
#include <string.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
char s[64];
__attribute__((noipa)) int f(int a, int b, unsigned x, unsigned y, unsigned z)
{
    try {
        int s = a + b;
        return x < y && y < z && z - x < 2 ? s : 0;
    } catch (...) {
        return -1;
    }
}
int main(void)
{
    signal(SIGABRT, caught);
    f(2147483647, 1, 1, 2, 3);
    return 1;
}
