/* Loops that end on a test for equality. */
// { dg-do run }
#include "../test.h"

TESTED void from_first_to_last(unsigned first, unsigned last, unsigned size)
{
    if (first > last || last > size)
        return;
    for (unsigned i = first; i != last; i++) {
        CHECK(i < size); // { dg-era check }
        use(i);
    }
}

TESTED void starts_beyond_last(unsigned first, unsigned last, unsigned size)
{
    if (last > size)
        return;
    for (unsigned i = first; i != last; i++) {
        CHECK(i < size); // { dg-era kept }
        use(i);
    }
}

TESTED void jumps_over_last(unsigned first, unsigned last, unsigned size)
{
    if (first > last || last > size)
        return;
    for (unsigned i = first; i != last; i += 2) {
        CHECK(i < size); // { dg-era kept }
        use(i);
    }
}

int main(void)
{
    from_first_to_last(1, 5, 5);
    EXPECT_FAILURE(starts_beyond_last(3, 2, 5));
    EXPECT_FAILURE(jumps_over_last(0, 5, 5));
}
