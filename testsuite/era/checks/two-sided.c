/* Of a check of two bounds, the half that is proved goes and the other stays. */
// { dg-do run }
#include "../test.h"

TESTED void lower_half_proved(int first, int count, int low, int high)
{
    if (first < low + 1)
        return;
    for (int i = first; i < count; i += 2 - (same(i) & 1))
        CHECK(!((i - 1 < low) | (i > high))); // { dg-era "comparison kept" }
}

TESTED void neither_half_proved(int first, int count, int low, int high)
{
    for (int i = first; i < count; i += use(i) & 1 ? -1 : 2)
        CHECK(!((i - 1 < low) | (i > high))); // { dg-era-not "comparison check" }
}

int main(void)
{
    lower_half_proved(2, 9, 1, 9);
    EXPECT_FAILURE(lower_half_proved(2, 9, 1, 5));
    EXPECT_FAILURE(neither_half_proved(0, 9, 1, 9));
}
