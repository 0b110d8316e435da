/* The order of pointers into one object, and their differences. */
// { dg-do run }
#include "../test.h"

TESTED int header_fits(const char *at, const char *end)
{
    if (end - at < 4)
        return 0;
    use(*at);
    CHECK(at + 3 < end); // { dg-era check }
    return at[3];
}

TESTED int header_is_longer(const char *at, const char *end)
{
    if (end - at < 4)
        return 0;
    use(*at);
    CHECK(at + 4 < end); // { dg-era kept }
    return at[4];
}

TESTED void in_order(const int *first, const int *middle, const int *last)
{
    if (first + 1 <= middle && middle + 1 <= last)
        CHECK(last - first >= 2); // { dg-era check }
}

TESTED void may_coincide(const int *first, const int *middle, const int *last)
{
    if (first <= middle && middle + 1 <= last)
        CHECK(last - first >= 2); // { dg-era kept }
}

int main(void)
{
    const char text[] = "abcd";
    const int numbers[2] = {0};
    EXPECT(header_fits(text, text + 4) == 'd');
    EXPECT_FAILURE(header_is_longer(text, text + 4));
    in_order(numbers, numbers + 1, numbers + 2);
    EXPECT_FAILURE(may_coincide(numbers, numbers, numbers + 1));
}
