/* With -ftrapv, folding the only use of a sum must not take its trap away. */
/* { dg-do run } */
/* { dg-options "-O2 -ftrapv" } */

#include <limits.h>
#include <signal.h>
#include <unistd.h>

__attribute__((noipa)) int is_same(int a, int b, unsigned c)
{
    int sum = a + b;
    unsigned other = a + c;
    if (c - b + 1 > 1 || c - b > 5)
        return 2;
    return sum - other == 0;
}

static void trapped(int number)
{
    _exit(0);
}

int main(void)
{
    signal(SIGABRT, trapped);
    is_same(INT_MAX, 2, 2);
    return 1;
}
