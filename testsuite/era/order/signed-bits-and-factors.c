// { dg-do run }
#include "../test.h"

TESTED void mixed_byte(signed char c)
{
    CHECK((unsigned)((c ^ 0xb5) + 256) < 512); // { dg-era-before 13 check }
}

TESTED void mixed_with_ninth_bit(signed char c)
{
    CHECK((unsigned)((c ^ 0x100) + 256) < 512); // { dg-era kept }
}

TESTED void product_overflows(size_t count, size_t each, size_t *total)
{
    if (__builtin_mul_overflow(count, each, total))
        CHECK(count != 0); // { dg-era check }
}

TESTED void product_fits(size_t count, size_t each, size_t *total)
{
    if (!__builtin_mul_overflow(count, each, total))
        CHECK(count != 0); // { dg-era kept }
}

int main(void)
{
    size_t total = 0;
    mixed_byte(-128);
    EXPECT_FAILURE(mixed_with_ninth_bit(0));
    product_overflows(SIZE_MAX, 2, &total);
    EXPECT_FAILURE(product_fits(0, 2, &total));
}
