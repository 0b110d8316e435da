// Assertions and assumptions that contradict what is known.
// { dg-era-warn assertion }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
#include "../../../include/era.h"

#include <assert.h>

int input(void);

void asserted(int i, int n)
{
    if (i >= n)
        assert(i < n); // { dg-warning "this assertion always fails: 'i < n' is false, because" }
    if (i + 1 >= n)
        assert(i < n);
}

void assumed(int a, int b, int c)
{
    ERA_ASSUME(a < b);
    assert(b < c);
    ERA_ASSUME(c < a); // { dg-warning "this assumption never holds" }
}

void consistent(int a, int b, int c)
{
    ERA_ASSUME(a <= b);
    assert(b <= c);
    ERA_ASSUME(c <= a);
}

void by_hand(unsigned n)
{
    n %= 8;
    if (__builtin_expect(n < 8, 0)) // { dg-warning "this assumption never holds" }
        __builtin_unreachable();
}

void conjunction(int n)
{
    if (n < 0)
        assert(input() && n > 0); // { dg-warning "this assertion always fails" }
}

void disjunction(int n)
{
    if (n < 0)
        assert(input() || n > 0);
}

void never_meant_to_pass(int n)
{
    if (n < 0)
        assert(!"negative");
}
