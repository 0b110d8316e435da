/* An equality survives a join if it holds on each way in, for whatever reason. */
// { dg-do run }
#include "../test.h"

TESTED void both_ways(unsigned a, unsigned b, unsigned side)
{
    unsigned x, square = side * side;
    if (use(square) & 1) {
        if (side - a != 1)
            return;
        x = a;
    } else {
        x = (unsigned)use(b);
        square = (x + 1) * (x + 1);
    }
    use(square);
    CHECK(square == (x + 1) * (x + 1)); // { dg-era check }
}

TESTED void one_way(unsigned a, unsigned b, unsigned side)
{
    unsigned x, square = side * side;
    if (use(square) & 1) {
        if (side - a != 2)
            return;
        x = a;
    } else {
        x = (unsigned)use(b);
        square = (x + 1) * (x + 1);
    }
    use(square);
    CHECK(square == (x + 1) * (x + 1)); // { dg-era kept }
}

int main(void)
{
    both_ways(2, 0, 3);
    both_ways(0, 7, 4);
    one_way(0, 7, 4);
    EXPECT_FAILURE(one_way(1, 0, 3));
}
