// { dg-do run }
#include "../cheaper/plain.h"

TESTED void gather(double *out, const double *w, const int *index, long n, long count, long columns)
{
    for (long j = 0; j < columns; j++)
        for (long i = 0; i < count; i++) { // { dg-era repetition }
            REQUIRE(index[i] < n); // { dg-era guarded }
            out[j] += w[j * n + index[i]];
        }
}

TESTED void with_moving_indices(double *out, int *index, long n, long count, long columns)
{
    for (long j = 0; j < columns; j++) {
        for (long i = 0; i < count; i++) { // { dg-era-not repetition }
            REQUIRE(index[i] < n);
            out[index[i]] += 1;
        }
        index[0]++;
    }
}

TESTED void with_longer_runs(double *out, const int *index, long n, long columns)
{
    for (long j = 1; j <= columns; j++)
        for (long i = 0; i < j; i++) { // { dg-era-not repetition }
            REQUIRE(index[i] < n);
            out[index[i]] += 1;
        }
}

int main(void)
{
    static double out[8];
    const double w[] = {1, 2, 3, 4, 5, 6};
    static int index[] = {1, 0, 2};
    gather(out, w, index, 2, 2, 3);
    EXPECT(out[0] == 3 && out[2] == 11);
    EXPECT_FAILURE(gather(out, w, index, 2, 3, 3));
    EXPECT(out[0] == 6 && out[1] == 7);
    EXPECT_FAILURE(with_longer_runs(out, index, 2, 3));
    EXPECT_FAILURE(with_moving_indices(out, index, 3, 2, 3));
}
