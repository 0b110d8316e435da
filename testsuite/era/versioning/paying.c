// Guards that a typical run passes, and that save more than they cost.
// { dg-do run }
#include "../cheaper/plain.h"

#include <string.h>

TESTED int triangle(int n)
{
    int sum = 0;
    for (int i = 1; i <= n; i++)
        REQUIRE(!__builtin_add_overflow(sum, i, &sum)); // { dg-era-before 13 guarded }
    return sum;
}

TESTED int factorial(int n)
{
    int product = 1;
    for (int i = 1; i <= n; i++)
        REQUIRE(!__builtin_mul_overflow(product, i, &product)); // { dg-era-not guarded }
    return product;
}

TESTED void few_trips(char *to, unsigned length, unsigned count)
{
    for (unsigned i = 0; i < (count & 3); i++) {
        REQUIRE(i < length); // { dg-era-not guarded }
        to[i] = (char)i;
    }
}

TESTED void many_trips(char *to, unsigned length, unsigned count)
{
    for (unsigned i = 0; i < (count & 255); i++) {
        REQUIRE(i < length); // { dg-era guarded }
        to[i] = (char)i;
    }
}

struct text {
    size_t length;
    char *data;
};

/* The assertion loads the length before the loop does. */
TESTED void asserted(struct text *text, size_t count)
{
    REQUIRE(text->length == 2 * count);
    for (size_t i = 0; i < count; i++) {
        REQUIRE(2 * i < text->length);
        text->data[2 * i] = 1;
        REQUIRE(2 * i + 1 < text->length); // { dg-era guarded }
        text->data[2 * i + 1] = 2;
    }
}

TESTED int probe(const int *keys, int length, int mask, int key)
{
    for (int i = key & mask;; i = (i + 1) & mask) {
        REQUIRE((unsigned)i < (unsigned)length); // { dg-era guarded }
        if (keys[i] == key || !keys[i])
            return i;
    }
}

int main(void)
{
    EXPECT(triangle(4) == 10 && triangle(65535) == 2147450880 && factorial(4) == 24);
    EXPECT_FAILURE(triangle(65536));
    EXPECT_FAILURE(factorial(13));
    char bytes[4];
    few_trips(bytes, 3, 3);
    EXPECT_FAILURE(many_trips(bytes, 4, 5));
    struct text text = {4, bytes};
    asserted(&text, 2);
    EXPECT(!memcmp(bytes, "\1\2\1\2", 4));
    const int keys[] = {9, 9, 9, 0};
    EXPECT(probe(keys, 4, 3, 1) == 3);
    EXPECT_FAILURE(probe(keys, 3, 3, 1));
}
