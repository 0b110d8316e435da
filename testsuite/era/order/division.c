/* Division by a constant and by a variable, and the exact division of pointer differences. */
// { dg-do run }
#include "../test.h"

TESTED void whole_records(unsigned long record, unsigned long bytes)
{
    if (record < bytes / 12)
        CHECK(record * 12 + 11 < bytes); // { dg-era check }
}

TESTED void partial_record(unsigned long record, unsigned long bytes)
{
    if (record <= bytes / 12)
        CHECK(record * 12 + 11 < bytes); // { dg-era kept }
}

TESTED void share(int total, int parts)
{
    if (total >= 0 && parts > 0)
        CHECK(total / parts <= total); // { dg-era check }
}

TESTED void share_of_a_debt(int total, int parts)
{
    if (parts > 0)
        CHECK(total / parts <= total); // { dg-era kept }
}

TESTED void index_to_pointer(const long *begin, const long *end, long i)
{
    if (i >= 0 && i < end - begin)
        CHECK((size_t)((char *)end - (char *)begin) > 8 * (size_t)i); // { dg-era check }
}

TESTED void index_of_the_end(const long *begin, const long *end, long i)
{
    if (i >= 0 && i <= end - begin)
        CHECK((size_t)((char *)end - (char *)begin) > 8 * (size_t)i); // { dg-era kept }
}

int main(void)
{
    const long items[3] = {0};
    whole_records(1, 24);
    EXPECT_FAILURE(partial_record(2, 35));
    share(7, 1);
    EXPECT_FAILURE(share_of_a_debt(-8, 2));
    index_to_pointer(items, items + 3, 2);
    EXPECT_FAILURE(index_of_the_end(items, items + 3, 3));
}
