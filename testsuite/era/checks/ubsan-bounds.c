/* UBSan's checks of array bounds. */
// { dg-do run }
// { dg-options "-fsanitize=bounds" }
// { dg-era-variant "-fsanitize-recover=all" }
// { dg-era-variant "-fno-sanitize-recover=all" }
// { dg-era-variant "-fsanitize-undefined-trap-on-error" }
// { dg-era-fails 1 "index 8 out of bounds|SIGILL|SIGTRAP" }
// { dg-era-fails 2 "index -1 out of bounds|SIGILL|SIGTRAP" }
#include "../test.h"

static struct {
    int before, items[8], after;
} padded = {0, {1, 2, 3, 4, 5, 6, 7, 8}, 0};

TESTED int sum(int count)
{
    int total = 0;
    if (count > 8)
        return -1;
    for (int i = 0; i < count; i++)
        total += padded.items[i]; // { dg-era check }
    return total;
}

TESTED int one_past_the_end(int at, int count)
{
    if (count > 8 || at < 0 || at > count)
        return -1;
    return padded.items[at]; // { dg-era kept }
}

TESTED int below_the_start(int at, int count)
{
    if (count > 8 || at >= count)
        return -1;
    return padded.items[at]; // { dg-era kept }
}

int main(int argc, char **argv)
{
    long twin = chosen_twin(argc, argv);
    EXPECT(sum(8) == 36);
    one_past_the_end(twin == 1 ? 8 : 7, 8);
    below_the_start(twin == 2 ? -1 : 0, 8);
}
