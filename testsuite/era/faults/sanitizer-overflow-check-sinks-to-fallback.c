/* UBSan must report the overflow of a + b, as it does with plain GCC. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=undefined" } */
#include <limits.h>
int table[64], out[4], reports;
void __ubsan_on_report(void)
{
    reports++;
}
__attribute__((noipa)) void fill(int n, int a, int b, int *out)
{
    int pad = a + b;
    for (int i = 0; i < n; i++) {
        table[i] = i;
        out[i] = i < 100 ? i : pad;
    }
}
int main(void)
{
    fill(4, INT_MAX, 1, out);
    return reports != 1;
}
