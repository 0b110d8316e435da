/* For units.exp: the status is 0 only if the bounds check ends the program. */
#include <stdlib.h>
#include <unistd.h>
int g(int, int, int);
volatile int i = 5, a = 1, n = 2, r;
static void fired(void)
{
    _exit(0);
}
int main(void)
{
    atexit(fired);
    r = g(i, a, n);
    _exit(1);
}
