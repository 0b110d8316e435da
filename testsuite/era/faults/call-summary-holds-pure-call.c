/* What a call site knows of `peek (0)` is no load from address 0, which verify=all would make. */
/* { dg-do run } */
#include <stdlib.h>

int level = 5;

__attribute__((pure, noipa)) int peek(int offset)
{
    return level + offset;
}

__attribute__((noinline)) static int ordered(int low, int high)
{
    if (low >= high)
        abort();
    return high - low;
}

__attribute__((noipa)) int below_level(int low)
{
    int high = peek(0);
    return low < high && high < peek(0) + 1 ? ordered(low, high) + peek(0) : 0;
}

int main(void)
{
    return below_level(2) != 8;
}
