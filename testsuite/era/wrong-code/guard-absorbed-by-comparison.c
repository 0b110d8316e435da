/* GCC drops the guard from n != 0 && a + b < n, and so computes a sum that may overflow. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <limits.h>

__attribute__((noipa)) void note(void) {}

__attribute__((noipa)) int overflows_unsigned(int a, int b, unsigned n)
{
    if (n != 0 && (unsigned)(a + b) < n)
        note();
    return (long long)a + b > INT_MAX;
}

__attribute__((noipa)) int overflows_signed(int a, int x)
{
    if (x != INT_MIN && x > a - x)
        note();
    return (long long)a - x > INT_MAX;
}

int main(void)
{
    return !overflows_unsigned(INT_MAX, 1, 0) || !overflows_signed(0, INT_MIN);
}
