/* The source never computes a + b, as the call exits: tail recursion moves it ahead of the call, and FRE reuses it for the sum that wraps. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa)) void note(void) {}
static int f(int n, int a, int b, int limit)
{
    if (n == 0) {
        if ((int)((unsigned)a + (unsigned)b) < limit) {
            note();
            if ((long)a + b > limit)
                exit(0);
        }
        note();
        return 0;
    }
    return f(n - 1, a, b, limit) + (a + b);
}
__attribute__((noipa)) int g(int a, int b, int limit)
{
    return f(1, a, b, limit);
}
int main(void)
{
    g(2000000000, 2000000000, 5);
    return 1;
}
