/* Must compile, as it does with plain GCC at -O3, which unrolls the loop and so makes i an immediate. */
/* { dg-do run } */
/* { dg-options "-O3" } */
#include <emmintrin.h>
#include <stdlib.h>
__attribute__((noipa)) void spill(int *out, size_t len, size_t at, __m128i v)
{
    for (int i = 0; i < 8; i++) {
        if (at + i >= len)
            abort();
        out[at + i] = _mm_extract_epi16(v, i);
    }
}
int a[8];
int main(void)
{
    spill(a, 8, 0, _mm_setzero_si128());
    return a[7];
}
