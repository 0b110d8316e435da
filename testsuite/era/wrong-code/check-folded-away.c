/* A rewrite may let GCC fold away the only use of a checked sum. The check must still fail. */
/* { dg-do run } */
/* { dg-additional-options "-fsanitize=signed-integer-overflow" } */
#include "../test.h"

static volatile int overflows;

void __ubsan_handle_add_overflow(void *data, void *a, void *b)
{
    overflows++;
}

TESTED void note(int product) {}

TESTED bool other_half(unsigned a, unsigned b, int x, int y, int z)
{
    bool never = (a & b) > (a | b);
    bool above = x + y > z;
    return never && above;
}

TESTED void other_factor(unsigned a, unsigned b, int x, int y, int z)
{
    int zero = ((a & b) > (a | b)) * z;
    note(zero * (x + y));
}

int main(void)
{
    other_half(1, 2, INT_MAX, 1, 0);
    EXPECT(overflows == 1);
    other_factor(1, 2, INT_MAX, 1, 0);
    EXPECT(overflows == 2);
}
