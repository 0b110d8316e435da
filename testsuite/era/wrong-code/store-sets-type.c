/* A store of the same bytes is not redundant after a store of another type. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <stdlib.h>

__attribute__((noipa)) void restore(int *p, float *q, long i, long j)
{
    p[i] = 1;
    *q = 2.0F;
    if (i <= j && j - i < 1)
        p[j] = 1;
}

int main(void)
{
    int *cell = malloc(sizeof(int) + sizeof(float));
    restore(cell, (void *)cell, 0, 0);
    return *cell != 1;
}
