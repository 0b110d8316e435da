/* The sum in f() overflows and must abort; the function also has an SSE intrinsic with a variable operand. */
/* { dg-do run } */
/* { dg-options "-O2 -ftrapv" } */
#include <emmintrin.h>
#include <signal.h>
#include <unistd.h>
__m128i v;
static void caught(int s)
{
    _exit(0);
}
__attribute__((noipa)) long f(unsigned a, unsigned n)
{
    if (a >= n)
        return 0;
    v = _mm_slli_epi32(v, a);
    long k = a / 3 < n;
    return k + (k << 62) + (k << 62);
}
int main(void)
{
    signal(SIGABRT, caught);
    f(1, 2);
    return 1;
}
