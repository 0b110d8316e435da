/* Pointers that walk to an end. */
// { dg-do run }
#include "../test.h"

TESTED long word_length(const char *text, long length)
{
    const char *at = text, *end = text + length;
    if (length < 0)
        return 0;
    while (at < end && *at != ' ')
        at++;
    CHECK(at - text <= length); // { dg-era check }
    return at - text;
}

TESTED long word_length_with_escapes(const char *text, long length)
{
    const char *at = text, *end = text + length;
    if (length < 0)
        return 0;
    while (at < end && *at != ' ')
        at += *at == '\\' ? 2 : 1;
    CHECK(at - text <= length); // { dg-era kept }
    return at - text;
}

TESTED void reverse(int *begin, int *end)
{
    for (int *left = begin, *right = end; right - left > 1; left++) {
        right--;
        CHECK(left < end && right >= begin); // { dg-era check }
        int saved = *left;
        *left = *right;
        *right = saved;
    }
}

int main(void)
{
    int items[] = {1, 2, 3};
    EXPECT(word_length("ab c", 4) == 2 && word_length("abc", 3) == 3);
    EXPECT_FAILURE(word_length_with_escapes("ab\\", 3));
    reverse(items, items + 3);
    EXPECT(items[0] == 3 && items[2] == 1);
}
