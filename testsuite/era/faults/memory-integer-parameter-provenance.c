/* An integer parameter that holds the address of one array equals the end of another: the store through it must reach its own array. */
/* { dg-do run } */
/* { dg-options "-O1" } */
#include <stdint.h>
volatile int vv;
int a[4], b[4];
#define F(N, A, B)                                                       \
    __attribute__((noipa)) int N(uintptr_t u, uintptr_t k, int i, int j) \
    {                                                                    \
        uintptr_t t[4] = {0};                                            \
        uintptr_t e = (uintptr_t)(A + 4);                                \
        t[(unsigned)i] = e;                                              \
        if ((unsigned)i < (unsigned)j && e <= u && (vv = 1) && u <= e) { \
            t[(unsigned)i] = u;                                          \
            B[0] = 1;                                                    \
            *(int *)t[(unsigned)i % (unsigned)j] = 2;                    \
            return B[0];                                                 \
        }                                                                \
        return 2;                                                        \
    }
F(f, a, b) F(g, b, a) int main()
{
    return f((uintptr_t)b, (uintptr_t)b, 1, 2) != 2 || g((uintptr_t)a, (uintptr_t)a, 1, 2) != 2;
}
