/* Loops tested at the bottom, as GCC leaves them once it has copied the header. */
// { dg-do run }
// { dg-era-variant "-ftree-ch" }
// { dg-era-variant "-fno-tree-ch" }
#include "../test.h"

TESTED void guarded(int first, int count, int size)
{
    int i = first;
    if (count + 2 > size || i >= count)
        return;
    do {
        CHECK(i + 2 < size); // { dg-era check }
        use(i);
    } while (++i < count);
}

TESTED void unguarded(int first, int count, int size)
{
    int i = first;
    if (count + 2 > size)
        return;
    do {
        CHECK(i + 2 < size); // { dg-era kept }
        use(i);
    } while (++i < count);
}

int main(void)
{
    guarded(0, 3, 5);
    guarded(3, 3, 5);
    EXPECT_FAILURE(unguarded(3, 3, 5));
}
