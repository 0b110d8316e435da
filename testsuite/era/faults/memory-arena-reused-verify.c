/* An arena hands out an address again. That must not make a premise of verify=all false. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stddef.h>
static _Alignas(16) char pool[256];
static size_t used;
__attribute__((noipa, malloc)) void *arena_alloc(size_t n)
{
    used += n;
    return pool + used - n;
}
__attribute__((noipa)) void arena_reset(void)
{
    used = 0;
}
__attribute__((noipa)) int *make(int v)
{
    int *p = arena_alloc(16);
    *p = v;
    return p;
}
volatile int zero;
int main(void)
{
    int *p = arena_alloc(16);
    p[zero] = 1;
    int first = p[zero];
    arena_reset();
    int *q = make(2);
    return first + q[zero] != 3;
}
