/* GCC may merge x >= 0 into a later x < n, so that the tests in between run without it. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <limits.h>

__attribute__((noipa)) void note(void) {}

__attribute__((noipa)) int in_between(int x, int b, unsigned c, int m, int k)
{
    int taken = 0;
    int n = c & 0xffff;
    if (b <= k || k < INT_MAX - 2 || (long long)x + m >= (long long)n + 2 || m < 3 || (x & 3) != 0)
        return 0;
    note();
    if (x >= 0 && c * c > 3 && b - x != m && x < n) {
        note();
        taken = 1;
    }
    note();
    return taken;
}

/* The second test always passes, so every path meets the branch on the sum. */
__attribute__((noipa)) int overflows(int x, int a, unsigned c, unsigned d)
{
    int n = d & 0xffff;
    if (x >= 0 && (c & d) <= (c | d) && (a + 1) % 7 != n && c * c > 3 && c * d > 3 && x < n)
        return 0;
    return a == INT_MAX;
}

int main(void)
{
    return in_between(-8, INT_MAX, 9, 5, INT_MAX - 1) || !overflows(-1, INT_MAX, 9, 9);
}
