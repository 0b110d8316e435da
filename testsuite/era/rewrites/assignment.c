/* Of two variables that always hold the same value, only one is still assigned. */
// { dg-do run }
#include "../test.h"

TESTED long redundant(long x, long y, int rounds)
{
    if (x != y)
        return 0;
    while (use(rounds--)) {
        x = x * 3 + 1;
        y = y * 3 + 1; // { dg-era assignment }
    }
    return x * y;
}

TESTED long needed(long x, long y, int rounds)
{
    if (x != y)
        return 0;
    while (use(rounds--)) {
        x = x * 3 + 1;
        y = y * 3 + 2; // { dg-era-not assignment }
    }
    return x * y;
}

int main(void)
{
    EXPECT(redundant(1, 1, 2) == 13 * 13);
    EXPECT(needed(1, 1, 2) == 13 * 17);
}
