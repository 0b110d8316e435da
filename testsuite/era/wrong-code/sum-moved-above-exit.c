/* PRE computes a + 1 ahead of a call that does not return when the sum would overflow. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <limits.h>
#include <stdlib.h>

int last;

__attribute__((noipa)) void leave_if(int condition)
{
    if (condition)
        exit(0);
}

__attribute__((noipa)) int next(int a, int c)
{
    if (c > 0) {
        leave_if(0);
        if (c > 1)
            last = a + 1;
        else
            a = last;
    }
    leave_if(a == INT_MAX);
    return a + 1;
}

int main(void)
{
    next(INT_MAX, 0);
    return 1;
}
