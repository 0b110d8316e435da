/* The check must fire at i = 4, and -fchecking=2 must not find control flow in the middle of a block. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa, noreturn)) void fail(void)
{
    exit(0);
}
__attribute__((noipa)) int f(int *a, unsigned long n, unsigned long len)
{
    int s = 0;
    unsigned long i = 0, kept = 0;
    asm goto("jmp %l0" :: ::go);
go:
    do {
        if (i >= len)
            fail();
        s += a[i];
        if (kept > i)
            abort();
        if (a[i])
            kept++;
    } while (++i < n);
    return s;
}
int a[16];
int main(void)
{
    f(a, 16, 4);
    return 1;
}
