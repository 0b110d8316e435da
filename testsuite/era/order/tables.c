// { dg-do run }
#include "../test.h"

static const int extra[8] = {0, 1, 2, 3, 5, 7, 11, 13};
static const struct {
    short base[4], next[4];
} codes = {{3, 4, 6, 9}, {40, 50, 60, 70}};
int changing[8] = {0, 1, 2, 3, 5, 7, 11, 13};

TESTED void within(unsigned code)
{
    CHECK(extra[code & 7] < 14); // { dg-era-before 16 check }
}

TESTED void greatest(unsigned code)
{
    CHECK(extra[code & 7] < 13); // { dg-era kept }
}

TESTED void member(unsigned code)
{
    CHECK(codes.base[code & 3] >= 3); // { dg-era-before 16 check }
}

/* The check is there to catch what a wrong index reads. */
TESTED void unchecked_index(unsigned code)
{
    CHECK(codes.base[code] <= 9); // { dg-era-before 16 kept }
}

TESTED void not_constant(unsigned code)
{
    CHECK(changing[code & 7] < 14); // { dg-era kept }
}

TESTED bool starts_with_word(const char *text)
{
    static const char word[] = "continue";
    for (size_t i = 0;; i++) {
        CHECK(i < sizeof word); // { dg-era check }
        if (!word[i] || text[i] != word[i])
            return !word[i];
    }
}

int main(void)
{
    within(7);
    EXPECT_FAILURE(greatest(7));
    member(0);
    unchecked_index(3);
    changing[0] = 14;
    EXPECT_FAILURE(not_constant(0));
    EXPECT(starts_with_word("continued") && !starts_with_word("cont"));
}
