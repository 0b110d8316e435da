/* Binary search, over a half-open and over a closed interval. */
// { dg-do run }
#include "../test.h"

TESTED size_t first_not_below(const int *keys, size_t count, int key)
{
    size_t low = 0, high = count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        CHECK(middle < count); // { dg-era check }
        if (keys[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

TESTED int find(const int *keys, int count, int key)
{
    for (int low = 0, high = count - 1; low <= high;) {
        int middle = low + ((high - low) >> 1);
        CHECK(middle >= 0 && middle < count); // { dg-era check }
        if (keys[middle] == key)
            return middle;
        if (keys[middle] < key)
            low = middle + 1;
        else
            high = middle - 1;
    }
    return -1;
}

TESTED int find_from_one_too_high(const int *keys, int count, int key)
{
    for (int low = 0, high = count; low <= high;) {
        int middle = low + ((high - low) >> 1);
        CHECK(middle < count); // { dg-era kept }
        if (keys[middle] == key)
            return middle;
        if (keys[middle] < key)
            low = middle + 1;
        else
            high = middle - 1;
    }
    return -1;
}

int main(void)
{
    const int keys[] = {2, 3, 5, 7, 11};
    EXPECT(first_not_below(keys, 5, 6) == 3 && first_not_below(keys, 5, 12) == 5);
    EXPECT(find(keys, 5, 11) == 4 && find(keys, 5, 1) == -1 && find(keys, 5, 12) == -1);
    EXPECT_FAILURE(find_from_one_too_high(keys, 5, 12));
}
