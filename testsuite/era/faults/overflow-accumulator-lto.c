/* No sum in the source overflows, so previous == INT_MAX must be counted once. */
/* { dg-do run } */
/* { dg-options "-O2 -flto" } */

#include <limits.h>

int large;

static inline int sum(const int *p, int previous)
{
    int x = p[0];
    if (x <= 0)
        return x;
    int y = p[1];
    large += previous == INT_MAX;
    return x + (y + sum(p + 2, y));
}

__attribute__((noipa)) int start(const int *p)
{
    return sum(p, 0);
}

int main(void)
{
    static const int terms[] = {1, INT_MAX, 1, 1, -5};
    return start(terms) != INT_MAX - 2 || large != 1;
}
