/* A conjunction loses its guard also where it yields a value, and no branch hangs on it. */
/* { dg-do run } */
#include "../test.h"

TESTED void note(int truth) {}

TESTED int after_sign_test(int x, int a, int b)
{
    note(x >= 0 && x < ((a + b) & 0xffff));
    return (long long)a + b > INT_MAX;
}

TESTED int after_zero_test(unsigned n, int a, int b)
{
    note(n != 0 && (unsigned)(a + b) < n);
    return (long long)a + b > INT_MAX;
}

int main(void)
{
    EXPECT(after_sign_test(-1, INT_MAX, 1));
    EXPECT(after_zero_test(0, INT_MAX, 1));
}
