// Pointers that walk to an end.
// { dg-do run }
#include "../test.h"

TESTED const long *search(const long *first, size_t count, long key)
{
    if (count > PTRDIFF_MAX / sizeof *first)
        return NULL;
    const long *last = first + count;
    const long *at = first;
    while (at != last && *at != key)
        at++;
    CHECK(at <= last); // { dg-era check }
    return at;
}

TESTED const long *search_may_end(const long *first, size_t count, long key)
{
    const long *last = first + (count & 255);
    const long *at = first;
    while (at != last && *at != key)
        at++;
    CHECK(at < last); // { dg-era kept }
    return at;
}

TESTED long counter_in_step(const int *first, size_t count)
{
    long sum = 0;
    size_t i = 0;
    for (const int *at = first; at != first + count; at++, i++) {
        CHECK(i < count); // { dg-era-before 13 check }
        sum += *at;
    }
    return sum;
}

int main(void)
{
    const long values[] = {1, 2, 3};
    EXPECT(search(values, 3, 4) == values + 3 && search_may_end(values, 3, 3) == values + 2);
    EXPECT_FAILURE(search_may_end(values, 3, 4));
    EXPECT(counter_in_step((const int[]){1, 2}, 2) == 3);
}
