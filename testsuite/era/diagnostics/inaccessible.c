// Inaccessible code.
// { dg-era-warn all }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
#include <assert.h>
#include <stdlib.h>

void act(int);

void chain(int a, int b, int c)
{
    if (a < b && b < c) {
        if (c <= a)
            act(1); // { dg-warning "is never true on line 13, because" }
    }
    if (a <= b && b <= c) {
        if (c <= a)
            act(2);
    }
}

int tested_too_late(int *p)
{
    int value = *p;
    if (p == NULL)
        return -1; // { dg-warning "no run reaches this code" }
    return value;
}

void labels(unsigned x)
{
    switch (x % 3) {
    case 0:
        act(0);
        break;
    case 1:
    case 2:
    case 4:
        act(1);
        break;
    case 3:
        act(3); // { dg-warning "never matches its label" }
        break;
    default:
        act(4);
    }
}

void endless(unsigned n)
{
    for (unsigned i = 0; i != 2 * n + 1; i += 2)
        act(0);
    act(1); // { dg-warning "no run reaches this code" }
}

void handler(int a, int b)
{
    if (a < b)
        if (b < a)
            abort();
}

void setting(void)
{
    int verbose = 0;
    if (verbose)
        act(1);
}

void defence_after_assertion(int n)
{
    assert(n > 0);
    if (n <= 0)
        act(1);
}
