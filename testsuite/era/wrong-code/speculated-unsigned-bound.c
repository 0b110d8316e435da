/* GCC merges x >= 0 && x < n into one unsigned test, which computes n for a negative x too. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <limits.h>

__attribute__((noipa)) void note(void) {}

__attribute__((noipa)) int overflows(int x, int b)
{
    if (x >= 0 && x < ((b - x) & 0xffff))
        note();
    return (long long)b - x > INT_MAX;
}

int main(void)
{
    return !overflows(INT_MIN, 1);
}
