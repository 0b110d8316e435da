/* A value that is always the same is replaced by that constant. */
// { dg-do run }
#include "../test.h"

TESTED int gap(int a, int b, int rounds)
{
    if (b != a + 5)
        return 0;
    while (use(rounds--)) {
        int step = (int)use(rounds);
        a += step;
        b += step;
    }
    return b - a; // { dg-era constant "5" }
}

TESTED int growing_gap(int a, int b, int rounds)
{
    if (b != a + 5)
        return 0;
    while (use(rounds--)) {
        int step = (int)use(rounds);
        a += step;
        b += step + 1;
    }
    return b - a; // { dg-era-not constant }
}

int main(void)
{
    EXPECT(gap(1, 6, 3) == 5);
    EXPECT(growing_gap(1, 6, 3) == 8);
}
