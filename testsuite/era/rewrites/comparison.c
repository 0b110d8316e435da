/* A comparison whose value is known is folded, though nothing branches on it. */
// { dg-do run }
#include "../test.h"

TESTED void known(bool *result, int a, int b, int c)
{
    if (a < b && use(1) && b < c)
        *result = a + 1 < c; // { dg-era comparison }
}

TESTED void unknown(bool *result, int a, int b, int c)
{
    if (a < b && use(1) && b < c)
        *result = a + 2 < c; // { dg-era-not comparison }
}

int main(void)
{
    bool result = false;
    known(&result, 1, 2, 3);
    EXPECT(result);
    unknown(&result, 1, 2, 3);
    EXPECT(!result);
}
