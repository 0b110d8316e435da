/* Under this flag, flowing off the end of a function is a check, not a promise. */
// { dg-do run }
// { dg-era-needs-gcc 13 }
// { dg-options "-funreachable-traps -Wno-return-type" }
// { dg-era-fails 1 "status SIGILL" }
#include "../test.h"

TESTED int chain(int a, int b, int c)
{
    if (a >= b || b >= c)
        return 0;
    APART();
    if (a + 1 < c) // { dg-era check }
        return 1;
}

TESTED int weak_chain(int a, int b, int c)
{
    if (a >= b || b > c)
        return 0;
    APART();
    if (a + 1 < c) // { dg-era kept }
        return 1;
}

int main(int argc, char **argv)
{
    EXPECT(chain(1, 2, 3) == 1);
    EXPECT(weak_chain(1, 2, 3 - chosen_twin(argc, argv)) == 1);
}
