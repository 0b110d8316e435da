/* GCC turns malloc+memset into a call of calloc, which binds to the static one: its check must stay. */
/* { dg-do run } */
/* { dg-options "-O2" } */
extern void *malloc(unsigned long), *memset(void *, int, unsigned long);
static char pool[4096];
static __attribute__((noinline)) void *calloc(unsigned long n, unsigned long size)
{
    if (n > size)
        return memset(malloc(n * size + 1), 0, n * size);
    return pool;
}
__attribute__((noipa)) void *a(unsigned long n, unsigned long m)
{
    return n < m ? calloc(n, m) : 0;
}
__attribute__((noipa)) void *b(unsigned long n)
{
    return memset(malloc(n), 0, n);
}
int main(void)
{
    return a(1, 2) != pool || b(10000) == pool;
}
