/* A load that cannot fault does not keep GCC from merging the tests on its two sides. */
/* { dg-do run } */
#include "../test.h"

int extra = 1;

TESTED int overflows(int x, int a)
{
    if (x >= 0 && x < ((a + extra) & 0xffff))
        return 0;
    return (long long)a + extra > INT_MAX;
}

int main(void)
{
    EXPECT(overflows(-1, INT_MAX));
}
