/* A branch whose outcome is known is folded, and the code that it cuts off goes. */
// { dg-do run }
#include "../test.h"

TESTED int never_taken(int a, int b, int c)
{
    if (b - a < 3 || c - b < 3)
        return 0;
    APART();
    if (c - a < 6) // { dg-era branch "because.*b" }
        return (int)use(-1); // { dg-era unreachable }
    return 1;
}

TESTED int sometimes_taken(int a, int b, int c)
{
    if (b - a < 3 || c - b < 3)
        return 0;
    APART();
    if (c - a < 7) // { dg-era-not branch }
        return (int)use(-1); // { dg-era-not unreachable }
    return 1;
}

TESTED int always_taken(int a, int b, int c)
{
    if (b - a < 3 || c - b < 3)
        return 0;
    APART();
    if (c - a > 5) // { dg-era branch }
        return (int)use(2);
    return 1;
}

int main(void)
{
    EXPECT(never_taken(1, 4, 7) == 1);
    EXPECT(sometimes_taken(1, 4, 7) == -1 && sometimes_taken(1, 4, 8) == 1);
    EXPECT(always_taken(1, 4, 7) == 2);
}
