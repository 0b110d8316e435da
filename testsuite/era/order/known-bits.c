/* Known bits: parity and alignment. */
// { dg-do run }
#include "../test.h"

TESTED void pairs(const char *bytes, unsigned long length)
{
    if (length % 2)
        return;
    for (unsigned long i = 0; i < length; i += 2) {
        CHECK(i + 1 < length); // { dg-era check }
        use(bytes[i + 1]);
    }
}

TESTED void pairs_of_any_length(const char *bytes, unsigned long length)
{
    for (unsigned long i = 0; i < length; i += 2) {
        CHECK(i + 1 < length); // { dg-era kept }
        use(bytes[i + 1]);
    }
}

TESTED void aligned_sum(unsigned base, unsigned offset)
{
    if ((base & 7) == 0 && (offset & 3) == 0)
        CHECK(((base + offset) & 3) == 0); // { dg-era-before 13 check }
}

TESTED void less_aligned_sum(unsigned base, unsigned offset)
{
    if ((base & 7) == 0 && (offset & 3) == 0)
        CHECK(((base + offset) & 7) == 0); // { dg-era kept }
}

int main(void)
{
    pairs("abcd", 4);
    EXPECT_FAILURE(pairs_of_any_length("abc", 3));
    aligned_sum(8, 4);
    EXPECT_FAILURE(less_aligned_sum(8, 4));
}
