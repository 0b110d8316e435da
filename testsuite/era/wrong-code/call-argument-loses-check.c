/* When a parameter loses its last use, GCC drops the argument, and the check that computed it. */
/* { dg-do run } */
/* { dg-era-variant "-fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
/* { dg-era-variant "-ftrapv" } */

#include "../test.h"

#include <signal.h>
#include <unistd.h>

static __attribute__((noinline)) void callee(int i, int n, int sum)
{
    if (i >= n)
        use(sum);
    use(i);
}

TESTED void caller(int i, int n, int a)
{
    if (i < n)
        callee(i, n, a + 1);
}

static void trapped(int number)
{
    _exit(0);
}

int main(void)
{
    signal(SIGILL, trapped);
    signal(SIGTRAP, trapped);
    signal(SIGABRT, trapped);
    caller(1, 2, INT_MAX);
    return 1;
}
