/* UBSan's checks that an access lies within its object. */
// { dg-do run }
// { dg-options "-fsanitize=object-size" }
// { dg-era-variant "-fsanitize-recover=all" }
// { dg-era-variant "-fno-sanitize-recover=all" }
// { dg-era-variant "-fsanitize-undefined-trap-on-error" }
// { dg-era-fails 1 "insufficient space|SIGILL|SIGTRAP" }
#include "../test.h"

static int table[8] = {1, 2, 3, 4, 5, 6, 7, 8};

TESTED void clear(unsigned at)
{
    table[at % 8] = 0;
}

TESTED int within(unsigned at, unsigned count)
{
    if (count > 8 || at >= count)
        return -1;
    return table[at]; // { dg-era check }
}

TESTED int one_past_the_end(unsigned at, unsigned count)
{
    if (count > 8 || at > count)
        return -1;
    return table[at]; // { dg-era kept }
}

int main(int argc, char **argv)
{
    clear(0);
    EXPECT(within(7, 8) == 8);
    one_past_the_end(chosen_twin(argc, argv) ? 8 : 7, 8);
}
