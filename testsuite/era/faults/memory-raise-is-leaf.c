/* A handler run by raise() may write any static object (C11 7.14.1.1p5); glibc calls raise a leaf. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <signal.h>
static int seen[65];
static void handler(int s)
{
    seen[s]++;
}
__attribute__((noipa)) int deliver(int first, int last)
{
    int total = 0;
    seen[first] = 0;
    for (int s = first; s <= last; s++) {
        raise(s);
        total += seen[s];
        seen[s + 1] = 0;
    }
    return total;
}
int main(void)
{
    signal(SIGUSR1, handler);
    return deliver(SIGUSR1, SIGUSR1) != 1;
}
