/* A check that justifies the removal of another must not sink into a branch afterwards. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */

#include <limits.h>
#include <signal.h>
#include <unistd.h>

volatile int one, two;

__attribute__((noipa)) void add(int a, int c)
{
    int far = a + 2;
    one = a + 1;
    if (c)
        two = far;
}

static void trapped(int number)
{
    _exit(0);
}

int main(void)
{
    signal(SIGILL, trapped);
    signal(SIGTRAP, trapped);
    add(INT_MAX, 0);
    return 1;
}
