/* Shifts, by constant and by variable amounts. */
// { dg-do run }
#include "../test.h"

TESTED void word_of_bit(unsigned bit, unsigned bits)
{
    if (bit < bits)
        CHECK(bit >> 6 <= bits >> 6); // { dg-era check }
}

TESTED void same_word(unsigned bit, unsigned bits)
{
    if (bit < bits)
        CHECK(bit >> 6 < bits >> 6); // { dg-era kept }
}

TESTED void shrinks(int value, int amount, int limit)
{
    if (value >= 0 && value < limit)
        CHECK(value >> amount < limit); // { dg-era check }
}

TESTED void negative_grows(int value, int amount, int limit)
{
    if (value < limit)
        CHECK(value >> amount < limit); // { dg-era kept }
}

TESTED void doubled(unsigned node, unsigned count)
{
    if (node < count >> 1)
        CHECK((node << 1) + 1 < count); // { dg-era check }
}

TESTED void doubled_and_beyond(unsigned node, unsigned count)
{
    if (node < count >> 1)
        CHECK((node << 1) + 2 < count); // { dg-era kept }
}

int main(void)
{
    word_of_bit(64, 65);
    EXPECT_FAILURE(same_word(64, 65));
    shrinks(9, 0, 10);
    EXPECT_FAILURE(negative_grows(-16, 2, -8));
    doubled(1, 4);
    EXPECT_FAILURE(doubled_and_beyond(1, 4));
}
