/* A fact that outlived a store only by its type is false for a callee that may pun. */
/* { dg-do run } */

#include "../calls/local.h"

LOCAL __attribute__((optimize("no-strict-aliasing"))) void at(int *length, int i)
{
    if (i >= *length)
        check_failed(__LINE__);
}

TESTED void overwrite(int *length, float *other, int i)
{
    if (i < *length) {
        *other = 0;
        at(length, i);
    }
}

int main(void)
{
    int *cell = malloc(sizeof *cell);
    *cell = 5;
    EXPECT_FAILURE(overwrite(cell, (void *)cell, 1));
    free(cell);
}
