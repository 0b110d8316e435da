/* When a callee loses its only load, GCC drops the caller's store, and the check that fed it. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */

#include "../calls/local.h"

#include <signal.h>
#include <unistd.h>

int seen;

LOCAL void callee(int i, int n, int *sum)
{
    if (i >= n)
        seen = *sum;
    else
        seen = i;
}

TESTED void caller(int i, int n, int a)
{
    if (i < n) {
        int sum = a + 1;
        callee(i, n, &sum);
    }
}

static void trapped(int number)
{
    _exit(0);
}

int main(void)
{
    signal(SIGILL, trapped);
    signal(SIGTRAP, trapped);
    caller(1, 2, INT_MAX);
    return 1;
}
