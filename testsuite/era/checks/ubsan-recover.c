/* A check whose handler returns establishes nothing: the same error is reported twice. */
// { dg-do run }
// { dg-options "-fsanitize=bounds,signed-integer-overflow -fsanitize-recover=all" }
// { dg-era-fails 1 "index 4 out of bounds.*index 4 out of bounds" }
// { dg-era-fails 2 "cannot be represented.*wrapped" }
#include "../test.h"

static struct {
    int first[4], second[4], padding;
} tables;

TESTED int both(int i)
{
    int sum = tables.first[i];
    use(sum);
    return sum + tables.second[i]; // { dg-era kept }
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
