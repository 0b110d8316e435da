// A bound counts even if other code precedes it, as long as no path goes round it.
// { dg-do run }
// { dg-era-needs-gcc 12 }
#include "../../../include/era.h"
#include "../test.h"

TESTED void after_a_check(int a, int b, int c, int k)
{
    CHECK(use(k));
    ERA_ASSUME(a != 0);
    if (a >= b && b >= c && c >= 0)
        CHECK(a > 0); // { dg-era check }
}

TESTED void after_another(int a, int b, int c, int k)
{
    int d = a * b;
    ERA_ASSUME(k > 0);
    ERA_ASSUME(d > 0);
    if (d + b < c)
        CHECK(b + 1 < c); // { dg-era check }
}

int main(void)
{
    after_a_check(1, 0, 0, 1);
    after_another(1, 1, 3, 1);
}
