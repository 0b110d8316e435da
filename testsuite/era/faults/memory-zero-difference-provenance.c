/* A masked choice between two addresses that are found equal: the store must reach the array that was chosen. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdint.h>
volatile int vv;
int a[4], b[4];
#define F(N, A, B)                                                         \
    __attribute__((noipa)) int N(uintptr_t u, uintptr_t m, uintptr_t mask) \
    {                                                                      \
        uintptr_t e = (uintptr_t)(A + 4);                                  \
        if (u < m && (vv = 2) && u % m == e) {                             \
            B[0] = 1;                                                      \
            *(int *)(e ^ ((e ^ u) & mask)) = 2;                            \
            return B[0];                                                   \
        }                                                                  \
        return 2;                                                          \
    }
F(f, a, b) F(g, b, a) int main()
{
    return f((uintptr_t)b, -1, -1) != 2 || g((uintptr_t)a, -1, -1) != 2;
}
