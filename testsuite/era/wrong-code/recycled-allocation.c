/* An allocator may hand out the same address twice, with no visible write in between. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <stdint.h>

static int pool[4], used;

__attribute__((noipa, malloc)) int *take(void)
{
    return &pool[used++];
}

__attribute__((noipa)) void reset(void)
{
    used = 0;
}

__attribute__((noipa)) int recycles(int zero)
{
    int *p = take();
    uintptr_t first = (uintptr_t)p;
    *p = 1;
    int old = p[zero];
    reset();
    int *q = take();
    *q = 2;
    return (uintptr_t)q == first ? q[zero] + old : -1;
}

int main(void)
{
    return recycles(0) != 3;
}
