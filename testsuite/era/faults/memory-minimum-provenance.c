/* The source picks u, which equals the end of another array: the store through it must reach u's own array. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdint.h>
volatile uintptr_t vv;
int a[4], b[4];
#define F(N, A, B)                                         \
    __attribute__((noipa)) int N(uintptr_t u, uintptr_t k) \
    {                                                      \
        uintptr_t e = (uintptr_t)(A + 4);                  \
        if (u < k && (vv = 1) && e <= u % k) {             \
            uintptr_t r = e < u ? e : u;                   \
            B[0] = 1;                                      \
            *(int *)r = 2;                                 \
            int x = B[0];                                  \
            vv = e;                                        \
            return x;                                      \
        }                                                  \
        return 2;                                          \
    }
F(f, a, b) F(g, b, a) int main()
{
    uintptr_t A = (uintptr_t)a, B = (uintptr_t)b;
    return (A + 16 == B ? f(B, -1) : B + 16 == A ? g(A, -1) : 2) != 2;
}
