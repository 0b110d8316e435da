/* A pointer is copied in halves over an equal one that ends another array: the store through it must reach its own array. */
/* { dg-do run } */
/* { dg-options "-O2 -fno-strict-aliasing" } */
#include <stdint.h>
volatile int vv;
int a[4], b[4];
union {
    int *p;
    uint32_t h[2];
} t;
#define F(N, A, B)                                                                      \
    __attribute__((noipa)) int N(uint32_t lo, uint32_t hi, uint32_t m)                  \
    {                                                                                   \
        t.p = A + 4;                                                                    \
        if (lo < m && (vv = 1) && hi < m && (vv = 1) && t.h[0] == lo % m && (vv = 1) && \
            t.h[1] == hi % m) {                                                         \
            t.h[0] = lo;                                                                \
            t.h[1] = hi;                                                                \
            B[0] = 1;                                                                   \
            *t.p = 2;                                                                   \
            return B[0];                                                                \
        }                                                                               \
        return 2;                                                                       \
    }
F(f, a, b) F(g, b, a) int main()
{
    uintptr_t A = (uintptr_t)a, B = (uintptr_t)b;
    return f(B, B >> 32, -1) != 2 || g(A, A >> 32, -1) != 2;
}
