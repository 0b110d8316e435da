/* Of two sanitizers in one unit, only the one that traps establishes what it checks. */
// { dg-do run }
// { dg-era-needs-gcc 13 }
// { dg-options "-fsanitize=bounds,signed-integer-overflow -fsanitize-trap=bounds" }
// { dg-era-fails 1 "status SIGILL" }
// { dg-era-fails 2 "cannot be represented.*wrapped" }
#include "../test.h"

int first[4], second[8];

TESTED int both(int i)
{
    use(first[i]); // { dg-era kept }
    return second[i + 4]; // { dg-era check }
}

TESTED void after_overflow(int a, int b)
{
    if (b > 0 && a + b < a) // { dg-era-not "branch check" }
        (void)fputs("wrapped\n", stderr);
}

int main(int argc, char **argv)
{
    long twin = chosen_twin(argc, argv);
    both(twin == 1 ? 4 : 3);
    after_overflow(INT_MAX - 1, twin == 2 ? 2 : 1);
}
