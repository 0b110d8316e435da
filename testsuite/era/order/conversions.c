/* A conversion keeps order where it is proved to keep the value. */
// { dg-do run }
#include "../test.h"

TESTED void widened(unsigned slot, unsigned slots)
{
    if (slot < slots)
        CHECK((uint64_t)slot + 1 <= slots); // { dg-era check }
}

TESTED void sign_extended(int slot, int slots)
{
    if (slot < slots)
        CHECK((uint64_t)slot < (uint64_t)slots); // { dg-era kept }
}

TESTED void narrowed(uint64_t offset, uint64_t size)
{
    if (size <= UINT16_MAX && offset < size)
        CHECK((uint16_t)offset < (uint16_t)size); // { dg-era check }
}

TESTED void truncated(uint64_t offset, uint64_t size)
{
    if (size <= UINT16_MAX + 1 && offset < size)
        CHECK((uint16_t)offset < (uint16_t)size); // { dg-era kept }
}

int main(void)
{
    widened(UINT_MAX - 1, UINT_MAX);
    EXPECT_FAILURE(sign_extended(-1, 0));
    narrowed(UINT16_MAX - 1, UINT16_MAX);
    EXPECT_FAILURE(truncated(1, UINT16_MAX + 1));
}
