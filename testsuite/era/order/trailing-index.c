/* An index that trails another. */
// { dg-do run }
#include "../test.h"

TESTED size_t squeeze_spaces(char *text, size_t length)
{
    size_t out = 0;
    for (size_t in = 0; in < length; in++)
        if (text[in] != ' ') {
            CHECK(out < length); // { dg-era check }
            text[out++] = text[in];
        }
    return out;
}

TESTED size_t make_room_for_escapes(const char *text, size_t length)
{
    size_t out = 0;
    for (size_t in = 0; in < length; in++) {
        CHECK(out < length); // { dg-era kept }
        out += text[in] == ' ' ? 2 : 1;
    }
    return out;
}

int main(void)
{
    char text[] = "a b c";
    EXPECT_FAILURE(make_room_for_escapes(text, 5));
    EXPECT(squeeze_spaces(text, 5) == 3 && text[2] == 'c');
}
