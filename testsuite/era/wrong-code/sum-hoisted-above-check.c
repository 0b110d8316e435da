/* GCC hoists the sum that both arms compute above the calls that keep it from overflowing. */
/* { dg-do run } */
#include "../test.h"

TESTED void require(bool holds)
{
    CHECK(holds);
}

TESTED void advance(int a, int c)
{
    if (c) {
        require(a != INT_MAX);
        use(a + 1);
    } else {
        require(a < INT_MAX - 1);
        use(2L * (a + 1));
    }
}

int main(void)
{
    EXPECT_FAILURE(advance(INT_MAX, 1));
}
