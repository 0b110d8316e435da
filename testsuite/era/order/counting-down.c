/* Loops that count down, with signed and unsigned counters. */
// { dg-do run }
#include "../test.h"

TESTED long last_slash(const char *path, size_t length)
{
    for (size_t i = length; i-- > 0;) {
        CHECK(i < length); // { dg-era check }
        if (path[i] == '/')
            return (long)i;
    }
    return -1;
}

TESTED void steps_past_zero(size_t length)
{
    for (size_t i = length; i > 0;) {
        i -= 2;
        CHECK(i < length); // { dg-era kept }
        use((long)i);
    }
}

TESTED void shift_right(int *items, int from, int count)
{
    if (from < 0)
        return;
    for (int i = count - 1; i > from; i--) {
        CHECK((unsigned)(i - 1) < (unsigned)count); // { dg-era check }
        items[i] = items[i - 1];
    }
}

TESTED void shift_right_too_far(int *items, int from, int count)
{
    if (from < 0)
        return;
    for (int i = count - 1; i >= from; i--) {
        CHECK((unsigned)(i - 1) < (unsigned)count); // { dg-era kept }
        items[i] = items[i - 1];
    }
}

int main(void)
{
    int items[] = {1, 2, 3};
    EXPECT(last_slash("/a/b", 4) == 2 && last_slash("ab", 2) == -1);
    EXPECT_FAILURE(steps_past_zero(3));
    shift_right(items, 0, 3);
    EXPECT(items[1] == 1 && items[2] == 2);
    EXPECT_FAILURE(shift_right_too_far(items, 0, 3));
}
