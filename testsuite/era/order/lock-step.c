/* Indices that move in lock step. */
// { dg-do run }
#include "../test.h"

TESTED void to_hex(char *out, long room, const unsigned char *in, long count)
{
    if (room / 2 < count)
        return;
    for (long i = 0, o = 0; i < count; i++, o += 2) {
        CHECK(o + 1 < room); // { dg-era check }
        out[o] = "0123456789abcdef"[in[i] / 16];
        out[o + 1] = "0123456789abcdef"[in[i] % 16];
    }
}

TESTED void to_spaced_hex(char *out, long room, long count)
{
    if (room / 2 < count)
        return;
    for (long i = 0, o = 0; i < count; i++, o += 3) {
        CHECK(o + 1 < room); // { dg-era kept }
        out[o + 1] = ' ';
    }
}

TESTED void tally(const int *votes, int count)
{
    int yes = 0, no = 0, i = 0;
    for (; i < count; i++)
        if (votes[i])
            use(++yes);
        else
            no++;
    CHECK(yes + no == i); // { dg-era check }
}

TESTED void tally_with_abstentions(const int *votes, int count)
{
    int yes = 0, no = 0, i = 0;
    for (; i < count; i++)
        if (votes[i] > 0)
            use(++yes);
        else if (votes[i] < 0)
            no++;
    CHECK(yes + no == i); // { dg-era kept }
}

int main(void)
{
    char out[4];
    const int votes[] = {1, 0, -1};
    to_hex(out, 4, (const unsigned char *)"\x1f\xa0", 2);
    EXPECT(out[1] == 'f' && out[2] == 'a');
    EXPECT_FAILURE(to_spaced_hex(out, 4, 2));
    tally(votes, 3);
    EXPECT_FAILURE(tally_with_abstentions(votes, 3));
}
