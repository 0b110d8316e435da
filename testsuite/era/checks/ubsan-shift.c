/* UBSan's checks of shifts. */
// { dg-do run }
// { dg-options "-fsanitize=shift" }
// { dg-era-variant "-fsanitize-recover=all" }
// { dg-era-variant "-fno-sanitize-recover=all" }
// { dg-era-variant "-fsanitize-undefined-trap-on-error" }
// { dg-era-fails 1 "shift exponent 32 is too large|SIGILL|SIGTRAP" }
#include "../test.h"

TESTED unsigned field(unsigned word, int low, int high)
{
    if (low >= high || high > low + 32)
        return 0;
    return word >> (high - low - 1); // { dg-era check }
}

TESTED unsigned whole_word(unsigned word, int low, int high)
{
    if (low >= high || high > low + 32)
        return 0;
    return word >> (high - low); // { dg-era kept }
}

int main(int argc, char **argv)
{
    EXPECT(field(UINT_MAX, 0, 32) == 1);
    whole_word(UINT_MAX, chosen_twin(argc, argv) ? 0 : 1, 32);
}
