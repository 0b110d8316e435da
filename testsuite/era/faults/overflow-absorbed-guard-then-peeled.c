/* The source never computes a + b: ifcombine drops `best != INT_MIN`, and the peeled test best > s - 1 becomes best >= s. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <limits.h>
#include <stdlib.h>
__attribute__((noipa)) void note(int k)
{
    if (k < -9)
        exit(2);
}
__attribute__((noipa)) int f(int best, int a, int b)
{
    int k = 1;
    for (; best != INT_MIN && best > a + b - k; k--)
        note(k);
    if (k == 1) {
        note(0);
        if ((long)a + b < best)
            return 1;
    }
    return 0;
}
int main(void)
{
    return f(INT_MIN, -2000000000, -2000000000) != 1;
}
