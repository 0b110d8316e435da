// [[assume]] counts, also where it reads memory through a pointer or a reference.
// { dg-do run }
// { dg-era-needs-gcc 13 }
#include "../test.h"

struct buffer {
    long used, room;
};

TESTED void halves(long n, long length)
{
    [[gnu::assume(0 <= n && n <= length / 2)]];
    for (long i = 0; i < n; i++)
        CHECK(2 * i + 1 < length); // { dg-era check }
}

TESTED void members(const buffer &b, long i)
{
    [[gnu::assume(b.used >= 0 && b.used < b.room)]];
    if (i < b.used)
        CHECK(i + 1 < b.room); // { dg-era check }
}

TESTED void members_changed(buffer &b, long i)
{
    [[gnu::assume(b.used >= 0 && b.used < b.room)]];
    b.room--;
    if (i < b.used)
        CHECK(i + 1 < b.room); // { dg-era kept }
}

int main()
{
    buffer b = {3, 4};
    halves(2, 4);
    members(b, 2);
    EXPECT_FAILURE(members_changed(b, 2));
}
