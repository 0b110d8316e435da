// UBSan's checks, which are calls at this point. Each twin must print plain GCC's message.
// { dg-do run }
// { dg-options "-fsanitize=undefined" }
// { dg-era-variant -fsanitize-recover=all }
// { dg-era-variant -fno-sanitize-recover=all }
// { dg-era-fails 1 "index -1 out of bounds" }
// { dg-era-fails 2 "index 8 out of bounds" }
// { dg-era-fails 3 "2147483647 \\+ 1 cannot be represented" }
// { dg-era-fails 4 "(1000000000 \\* 3|3 \\* 1000000000) cannot be represented" }
// { dg-era-fails 5 "shift exponent 32 is too large" }
#include "../test.h"

static struct {
    int before[2], table[8], after[2];
} padded;

TESTED void number(int from, int to)
{
    for (int i = from; i < to; i++)
        padded.table[i] = i; // { dg-era guarded "0 <= i (<= 7|< 8)" }
}

TESTED unsigned shifted(int base, int n)
{
    unsigned total = 0;
    for (int i = 0; i < n; i++)
        total ^= (unsigned)(base + i); // { dg-era guarded "does not overflow" }
    return total;
}

TESTED unsigned scaled(int factor, int n)
{
    unsigned total = 0;
    for (int i = 0; i < n; i++)
        total ^= (unsigned)(i * factor); // { dg-era guarded "does not overflow" }
    return total;
}

TESTED unsigned low_bits(int n)
{
    unsigned mask = 0;
    for (int i = 0; i < n; i++)
        mask |= 1U << i; // { dg-era guarded }
    return mask;
}

TESTED unsigned walk(const unsigned *p, int n)
{
    unsigned total = 0;
    for (int i = 0; i < n; i++)
        total += p[i]; // { dg-era guarded "non-null and aligned" }
    return total;
}

int main(int argc, char **argv)
{
    long twin = chosen_twin(argc, argv);
    number(twin == 1 ? -1 : 0, twin == 2 ? 9 : 8);
    EXPECT(padded.table[7] == 7);
    EXPECT(shifted(INT_MAX, twin == 3 ? 2 : 1) != 0);
    EXPECT(scaled(1000000000, twin == 4 ? 4 : 3) != 0);
    EXPECT(low_bits(twin == 5 ? 33 : 32) == UINT_MAX);
    EXPECT(walk((const unsigned *)padded.table, 4) == 6);
}
