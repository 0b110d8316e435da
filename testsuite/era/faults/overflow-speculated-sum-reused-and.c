/* The same where the guard is an ordinary && that ifcombine drops as implied. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <limits.h>
__attribute__((noipa)) void note(int x) {}
__attribute__((noipa)) int f(int best, int a, int b, int limit)
{
    if (best != INT_MIN && best > a + b)
        note(1);
    if (b < 0)
        return 0;
    note(0);
    int sum = (int)((unsigned)a + (unsigned)b);
    if (sum < limit) {
        note(0);
        if (a > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(INT_MIN, 2000000000, 2000000000, 5) != 1;
}
