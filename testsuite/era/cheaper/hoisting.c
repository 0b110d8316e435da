// { dg-do run }
#include "plain.h"

struct vector {
    double *data;
    long size;
};

TESTED void scatter(const struct vector *y, const int *index, long n)
{
    for (long p = 0; p < n; p++) {
        REQUIRE(index[p] % 2 == 0);
        REQUIRE(index[p] < y->size); // { dg-era hoisting "y->size.*y->data" }
        y->data[index[p]] += 1;
    }
}

struct counts {
    long *data;
    long size;
};

TESTED void shrink(const struct counts *y, const int *index, long n)
{
    for (long p = 0; p < n; p++) {
        REQUIRE(index[p] % 2 == 0);
        REQUIRE(index[p] < y->size); // { dg-era-not hoisting }
        y->data[index[p]] -= 4;
    }
}

int main(void)
{
    static double data[6];
    const int index[] = {0, 4, 4, 6};
    const int odd[] = {1};
    scatter(&(struct vector){data, 6}, index, 3);
    EXPECT(data[0] == 1 && data[4] == 2);
    EXPECT_FAILURE(scatter(&(struct vector){data, 6}, index, 4));
    EXPECT(data[0] == 2 && data[4] == 4);
    EXPECT_FAILURE(scatter(NULL, odd, 1));
    scatter(NULL, NULL, 0);

    static struct counts own = {&own.size, 4};
    const int zeros[] = {0, 0};
    EXPECT_FAILURE(shrink(&own, zeros, 2));
}
