/* A guard runs before its loop, so it may load and divide only where the first trip is sure to. */
/* { dg-do run } */
#include "../test.h"

#define BELOW(index, length) ((index) < (length) ? (void)0 : check_failed(__LINE__))

TESTED long after_check_of_data(const int *data, const int *length, int n)
{
    long sum = 0;
    for (int i = 0; i < n; i++) {
        BELOW(data[i] ^ n, data[i + 1]);
        BELOW(i, *length);
        sum += i;
    }
    return sum;
}

TESTED long under_condition(const int *data, const int *length, int n)
{
    long sum = 0;
    for (int i = 0; i < n; i++)
        if (data[i]) {
            BELOW(i, *length);
            sum += i;
        }
    return sum;
}

/* The store keeps GCC from moving the load out of the inner loop. */
TESTED void in_inner_loop(int *cells, const int *length, int n, int m, int rows)
{
    for (int i = 0; i < n; i++) {
        BELOW(i, rows);
        for (int j = 0; j < m; j++) {
            BELOW(j, *length);
            cells[j] = i;
        }
    }
}

TESTED long divided(const int *data, int size, int width, int n)
{
    long sum = 0;
    for (int i = 0; i < n; i++)
        if (data[i]) {
            BELOW(i, size / width);
            sum += i;
        }
    return sum;
}

/* What an earlier branch says may spare the guard a test, but only on the right arm. */
TESTED long after_branch(const int *data, int n, int length)
{
    long sum = 0;
    int i = 0;
    if (n <= length)
        return use(n);
    do {
        if (data[i] >= 0)
            CHECK(i < length);
        sum += i;
    } while (++i < n);
    return sum;
}

int main(void)
{
    static const int zeros[10];
    EXPECT_FAILURE(after_check_of_data(zeros, NULL, 5));
    EXPECT(under_condition(zeros, NULL, 5) == 0);
    in_inner_loop(NULL, NULL, 5, 0, 5);
    EXPECT(divided(zeros, 10, 0, 5) == 0);
    EXPECT_FAILURE(after_branch(zeros, 5, 2));
}
