// Checks that always fail, written by hand or made by a sanitizer.
// { dg-era-warn check }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
// { dg-additional-options "-fsanitize=bounds,signed-integer-overflow" }
#include <stdlib.h>

void by_hand(int i, int n)
{
    if (i < n)
        return;
    if (i + 1 > n) // { dg-warning "this check always fails: 'i < n' is false, because" }
        abort();
}

void may_pass(int i, int n)
{
    if (i < n)
        return;
    if (i > n)
        abort();
}

int input(void);

void half_of_a_check(int i, int n)
{
    if (i < n)
        return;
    if (input() && i >= n)
        abort();
}

void ends_without_returning(int i, int n)
{
    if (i < n)
        return;
    if (i < n && input())
        abort();
    exit(0);
}

int table[10];

int sanitized(int i)
{
    if (i > 9)
        return table[i]; // { dg-warning "this run-time check always fails, because 10 <= i" }
    return i > 8 ? table[i] : 0;
}

int sanitized_sum(int a)
{
    if (a > 2000000000)
        return a + 200000000; // { dg-warning "this run-time check always fails" }
    return a > 1000000000 ? a + 200000000 : 0;
}
