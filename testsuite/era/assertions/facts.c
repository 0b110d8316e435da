// What the user states reaches the optimizer, though GCC drops some of these branches before it.
// { dg-do run }
// { dg-era-needs-gcc 12 }
// { dg-era-variant "-DSTATE=assert" }
// { dg-era-variant "-DSTATE=ERA_ASSUME" }
#include "../../../include/era.h"
#include "../test.h"

#include <assert.h>

TESTED void relation(int i, int n, int m)
{
    STATE(i < n);
    if (n < m)
        CHECK(i + 1 < m); // { dg-era check }
}

TESTED void weak_relation(int i, int n, int m)
{
    STATE(i <= n);
    if (n < m)
        CHECK(i + 1 < m); // { dg-era kept }
}

TESTED void parameter(int a, int b, int c)
{
    STATE(a > 0);
    if (a + b < c)
        CHECK(b + 1 < c); // { dg-era check }
}

TESTED void product(int a, int b, int c)
{
    int d = a * b;
    STATE(d > 0);
    if (d + b < c)
        CHECK(b + 1 < c); // { dg-era check }
}

TESTED void weak_product(int a, int b, int c)
{
    int d = a * b;
    STATE(d >= 0);
    if (d + b < c)
        CHECK(b + 1 < c); // { dg-era kept }
}

TESTED void on_another_path(int a, int b, int c)
{
    int d = a * b;
    if (use(a))
        STATE(d > 0);
    if (d + b < c)
        CHECK(b + 1 < c); // { dg-era kept }
}

TESTED void range(int a, int b, int c)
{
    int d = a * b;
    STATE(d > 0 && d < 100);
    if (d + b < c)
        CHECK(b + 1 < c); // { dg-era check }
}

TESTED void excluded_value(int a, int b, int c)
{
    STATE(a != 0);
    if (a >= b && b >= c && c >= 0)
        CHECK(a > 0); // { dg-era check }
}

TESTED void multiple(unsigned n, int *p)
{
    STATE(n % 4 == 0);
    for (unsigned i = 0; i < n; i += 4) {
        CHECK(i + 3 < n); // { dg-era check }
        p[i] = 0;
    }
}

int main(void)
{
    int cells[8];
    relation(1, 2, 3);
    EXPECT_FAILURE(weak_relation(2, 2, 3));
    parameter(1, 1, 3);
    product(1, 1, 3);
    EXPECT_FAILURE(weak_product(0, 1, 2));
    EXPECT_FAILURE(on_another_path(0, 1, 2));
    range(1, 1, 3);
    excluded_value(1, 0, 0);
    multiple(8, cells);
}
