// Each call site learns what a function's result is, in terms of its own arguments.
// { dg-do run }
#include "local.h"

LOCAL unsigned next(unsigned a)
{
    use(0);
    return a + 1;
}

TESTED void two_sites(unsigned x, unsigned y)
{
    CHECK(next(x) == x + 1); // { dg-era check }
    CHECK(next(y) == y + 1); // { dg-era check }
    CHECK(next(x) == y + 1); // { dg-era kept }
}

LOCAL size_t find(const char *text, size_t from, size_t n)
{
    size_t i = from;
    while (i < n && text[i] != ' ')
        i++;
    return i < n ? i : n;
}

TESTED void bounded(const char *text, size_t from, size_t n)
{
    size_t at = find(text, from, n);
    CHECK(at <= n); // { dg-era check }
    CHECK(at < n); // { dg-era kept }
}

LOCAL bool is_inside(long i, long n)
{
    return i >= 0 && i < n;
}

LOCAL bool is_before(long i, long n)
{
    return i < n;
}

TESTED void predicate(long i, long n)
{
    if (is_before(i, n))
        CHECK(i != n); // { dg-era check }
    if (!is_inside(i, n))
        CHECK(i >= n); // { dg-era kept }
}

LOCAL void require_index(size_t i, size_t n)
{
    CHECK(i < n);
}

TESTED void checked_by_callee(size_t i, size_t n)
{
    require_index(i, n);
    CHECK(n > i); // { dg-era check }
    CHECK(n > i + 1); // { dg-era kept }
}

__attribute__((weak, noinline)) unsigned replaceable(unsigned a)
{
    use(0);
    return a + 1;
}

TESTED void weak_callee(unsigned x)
{
    CHECK(replaceable(x) == x + 1); // { dg-era kept }
}

int main(void)
{
    two_sites(1, 1);
    EXPECT_FAILURE(two_sites(1, 2));
    bounded("a b", 0, 3);
    EXPECT_FAILURE(bounded("a b", 2, 3));
    predicate(1, 2);
    EXPECT_FAILURE(predicate(-1, 2));
    checked_by_callee(0, 2);
    EXPECT_FAILURE(checked_by_callee(1, 2));
    weak_callee(1);
}
