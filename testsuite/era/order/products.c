/* Products that share a factor, and indices that differ. */
// { dg-do run }
#include "../test.h"

TESTED void cell(size_t width, size_t height, size_t x, size_t y)
{
    size_t area;
    if (__builtin_mul_overflow(width, height, &area) || x >= width || y >= height)
        return;
    CHECK(y * width + x < area); // { dg-era check }
}

TESTED void cell_of_unchecked_area(size_t width, size_t height, size_t x, size_t y)
{
    if (x >= width || y >= height)
        return;
    CHECK(y * width + x < width * height); // { dg-era kept }
}

TESTED size_t fewer_items(size_t count, size_t size, size_t fewer)
{
    size_t all, some;
    if (__builtin_mul_overflow(count, size, &all) || fewer > count)
        return 0;
    CHECK(!__builtin_mul_overflow(fewer, size, &some)); // { dg-era check }
    return all - some;
}

TESTED size_t other_items(size_t count, size_t size, size_t other)
{
    size_t all, some;
    if (__builtin_mul_overflow(count, size, &all))
        return 0;
    CHECK(!__builtin_mul_overflow(other, size, &some)); // { dg-era kept }
    return all - some;
}

TESTED void different_elements(int *cells, int i, int j)
{
    if (i == j)
        return;
    cells[i] = 1;
    cells[j] = 2;
    CHECK(cells[i] == 1); // { dg-era check }
}

TESTED void different_bytes(char *bytes, int i, int j)
{
    if (i == j)
        return;
    int value = 1;
    __builtin_memcpy(bytes + i, &value, sizeof value);
    value = -1;
    __builtin_memcpy(bytes + j, &value, sizeof value);
    __builtin_memcpy(&value, bytes + i, sizeof value);
    CHECK(value == 1); // { dg-era kept }
}

int main(void)
{
    int cells[2];
    cell(3, 4, 2, 3);
    EXPECT_FAILURE(cell_of_unchecked_area(SIZE_MAX / 2 + 1, 2, 1, 0));
    EXPECT(fewer_items(5, 4, 3) == 8);
    EXPECT_FAILURE(other_items(5, 4, SIZE_MAX / 2));
    different_elements(cells, 0, 1);
    EXPECT_FAILURE(different_bytes((char *)cells, 0, 1));
}
