/* The C library's assert. */
// { dg-do run }
// { dg-era-fails 1 "Assertion .* failed" }
#include "../test.h"

#include <assert.h>

TESTED int sum_of_window(const int *samples, int count, int start, int width)
{
    int sum = 0;
    if (start < 0 || width > count - start)
        return -1;
    for (int i = 0; i < width; i++) {
        assert(start + i < count); // { dg-era check }
        sum += samples[start + i];
    }
    return sum;
}

TESTED int sum_of_unchecked_window(const int *samples, int count, int start, int width)
{
    int sum = 0;
    if (start < 0 || width > count)
        return -1;
    for (int i = 0; i < width; i++) {
        assert(start + i < count); // { dg-era kept }
        sum += samples[start + i];
        (void)fprintf(stderr, "%d\n", sum);
    }
    return sum;
}

int main(int argc, char **argv)
{
    const int samples[] = {1, 2, 3, 4};
    EXPECT(sum_of_window(samples, 4, 1, 3) == 9);
    EXPECT(sum_of_unchecked_window(samples, 4, 1 + (int)chosen_twin(argc, argv), 3) == 9);
}
