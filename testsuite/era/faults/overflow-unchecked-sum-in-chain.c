// A checked sum loses its check, and then lies between two tests of b that GCC's second reassoc
// merges. Were it signed, GCC 16 would conclude that b is not INT_MIN.
// { dg-do run }
// { dg-options "-O1 -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" }
#include "../test.h"

static int least_seen;

HELPER void note_least(void)
{
    least_seen++;
}

TESTED long choose(int a, int b, int c)
{
    a &= 15;
    long chosen = b < 0 || b - 2 == c || b >= a ? c : 7; // { dg-era check }
    if (b == INT_MIN)
        note_least();
    return chosen;
}

int main(void)
{
    EXPECT(choose(0, INT_MIN, 3) == 3 && least_seen == 1);
}
