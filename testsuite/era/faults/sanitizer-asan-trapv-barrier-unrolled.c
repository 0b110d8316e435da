/* Must compile: GCC unrolls the loop after ERA's pass, and i + 2 becomes an immediate. */
/* { dg-do run } */
/* { dg-options "-O3 -ftrapv -fsanitize=address" } */
#include <emmintrin.h>
int h, out[8];
__attribute__((noipa)) void f(__m128i v, unsigned a, unsigned n)
{
    if (a >= n)
        return;
    if (a / 3 >= n)
        h = 1;
    for (int i = 0; i < 6; i++)
        out[i] = _mm_extract_epi16(v, i + 2) ^ a;
}
int main(void)
{
    f(_mm_setzero_si128(), 1, 2);
}
