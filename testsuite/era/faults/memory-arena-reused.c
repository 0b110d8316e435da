/* An arena is reset and hands out the same address through a function that is not `malloc`: the new value must be read. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stddef.h>
#include <stdint.h>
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
    uintptr_t old = (uintptr_t)p;
    *p = 1;
    int first = p[zero];
    arena_reset();
    int *q = make(2);
    if ((uintptr_t)q != old)
        return 0;
    return first + *q != 3;
}
