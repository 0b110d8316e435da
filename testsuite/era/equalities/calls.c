/* A const function is a symbol; so is a pure one, until memory changes; any other is not. */
// { dg-do run }
#include "../test.h"

static int table[4], calls;

HELPER __attribute__((const)) int scramble(int x)
{
    return x * 7 % 5;
}

HELPER __attribute__((pure)) int look_up(int x)
{
    return table[x];
}

HELPER int count_call(int x)
{
    return x + calls++;
}

TESTED void of_const(int a, int b)
{
    int x = scramble(a);
    table[0] = x;
    int y = scramble(b);
    table[1] = y;
    if (a == b)
        CHECK(x == y); // { dg-era check }
}

TESTED void of_pure(int a, int b)
{
    int x = look_up(a), y = look_up(b);
    use(x + y);
    if (a == b)
        CHECK(x == y); // { dg-era check }
}

TESTED void of_pure_after_store(int a, int b)
{
    int x = look_up(a);
    table[2]++;
    int y = look_up(b);
    use(x + y);
    if (a == b)
        CHECK(x == y); // { dg-era kept }
}

TESTED void of_unknown(int a, int b)
{
    int x = count_call(a), y = count_call(b);
    use(x + y);
    if (a == b)
        CHECK(x == y); // { dg-era kept }
}

int main(void)
{
    of_const(2, 2);
    of_pure(2, 2);
    EXPECT_FAILURE(of_pure_after_store(2, 2));
    EXPECT_FAILURE(of_unknown(2, 2));
}
