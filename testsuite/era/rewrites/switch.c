/* Cases and defaults that no run selects are removed from a switch. */
// { dg-do run }
// { dg-era-count {use \(10[14]\)} 0 }
#include "../test.h"

TESTED long dead_case(int low, int middle, int high)
{
    if (middle - low < 1 || high - middle < 1)
        return 0;
    switch (high - low) {
    case 1: // { dg-era switch }
        return use(101) + 1;
    case 2:
        return use(2) * 3;
    case 3:
        return use(3) - 5;
    case 9:
        return use(9) ^ 7;
    }
    return -1;
}

TESTED long live_case(int low, int middle, int high)
{
    if (middle - low < 1 || high - middle < 0)
        return 0;
    switch (high - low) {
    case 1: // { dg-era-not switch }
        return use(1) + 1;
    case 2:
        return use(2) * 3;
    case 3:
        return use(3) - 5;
    case 9:
        return use(9) ^ 7;
    }
    return -1;
}

TESTED long dead_default(long at, long end, long far)
{
    if (at >= end || end >= far || far > at + 4)
        return 0;
    switch (end - at) {
    case 1:
        return use(1) + 1;
    case 2:
        return use(2) * 3;
    case 3:
        return use(3) - 5;
    default: // { dg-era switch }
        return use(104) ^ 7;
    }
}

int main(void)
{
    EXPECT(dead_case(0, 1, 2) == 6 && dead_case(0, 1, 3) == -2 && dead_case(0, 1, 4) == -1);
    EXPECT(live_case(0, 1, 1) == 2);
    EXPECT(dead_default(0, 1, 4) == 2 && dead_default(0, 3, 4) == -2);
}
