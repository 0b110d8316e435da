/* Equal arguments give equal results, even if the results were computed first. */
// { dg-do run }
#include "../test.h"

TESTED void computed_before_the_test(unsigned a, unsigned b, unsigned k)
{
    unsigned x = (a * k) ^ (a >> 3), y = (b >> 3) ^ (k * b);
    use(x);
    use(y);
    if (a == b)
        CHECK(x == y); // { dg-era check }
}

TESTED void not_commutative(unsigned a, unsigned b, unsigned k)
{
    unsigned x = (a / k) ^ (a >> 3), y = (b >> 3) ^ (k / b);
    use(x);
    use(y);
    if (a == b)
        CHECK(x == y); // { dg-era kept }
}

TESTED void back_to_the_arguments(unsigned a, unsigned b, unsigned k)
{
    unsigned x = a / k, y = b / k, difference = a ^ b;
    use(x + y + difference);
    if (difference == 0)
        CHECK(x == y); // { dg-era check }
}

TESTED void not_injective(unsigned a, unsigned b, unsigned k)
{
    unsigned x = a / k, y = b / k;
    use(x + y);
    if (x == y)
        CHECK(a == b); // { dg-era kept }
}

int main(void)
{
    computed_before_the_test(9, 9, 2);
    EXPECT_FAILURE(not_commutative(9, 9, 2));
    back_to_the_arguments(9, 9, 2);
    EXPECT_FAILURE(not_injective(8, 9, 2));
}
