/* A handler run by raise() changes an index, or a length, that a later run or trip must check. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include "../cheaper/plain.h"

#include <signal.h>

static int indices[16];
static struct {
    long first, size;
} windows[2];

static void move_index(int number)
{
    indices[0] = 9;
}

static void shrink_window(int number)
{
    windows[0].size = 0;
}

TESTED void gather(double *out, long n, long count, long columns)
{
    for (long j = 0; j < columns; j++) {
        for (long i = 0; i < count; i++) {
            REQUIRE(indices[i] < n);
            out[indices[i]] += 1;
        }
        raise(SIGUSR1);
    }
}

TESTED void scatter(const int *index, long count, long at, double *out)
{
    for (long p = 0; p < count; p++) {
        REQUIRE(index[p] % 2 == 0);
        REQUIRE(index[p] < windows[at].size - windows[at].first);
        out[index[p]] += 1;
        raise(SIGUSR2);
    }
}

int main(int argc, char **argv)
{
    static double out[16];
    const int zeros[2] = {0, 0};
    signal(SIGUSR1, move_index);
    signal(SIGUSR2, shrink_window);
    windows[0].first = argc - 1;
    windows[0].size = 4;
    EXPECT_FAILURE(gather(out, 4, 2, 2));
    EXPECT_FAILURE(scatter(zeros, 2, 0, out));
}
