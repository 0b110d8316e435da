/* Const calls turn equal pointers into different objects into integers, here only cast back: each store must reach its own object. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdint.h>
__attribute__((noipa, const)) uintptr_t address(char *p)
{
    return (uintptr_t)p;
}
volatile long size = 16, zero;
#define TRY(A, B)                                                  \
    {                                                              \
        char *p = A + size, *q = B + zero;                         \
        if (p == q) {                                              \
            char *r = (char *)address(p), *s = (char *)address(q); \
            r[-1] = 3;                                             \
            B[0] = 1;                                              \
            s[0] = 2;                                              \
            return B[0] + A[15] != 5;                              \
        }                                                          \
    }
__attribute__((noipa)) int f(void)
{
    char a[16], b[16];
    TRY(a, b)
    TRY(b, a)
    return 0;
}
int main(void)
{
    return f();
}
