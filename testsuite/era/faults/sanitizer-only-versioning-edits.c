/* No pass but versioning edits fill(). The overflow of a + b must still be reported. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds,signed-integer-overflow" } */
#include <limits.h>
int table[64], out[4], reports;
void __ubsan_on_report(void)
{
    reports = 1;
}
__attribute__((noipa)) void fill(unsigned n, int a, int b, int *out)
{
    int pad = a + b;
    for (unsigned i = 0; i < n; i++) {
        table[i] = 1;
        out[i] = i < 100 ? 0 : pad;
    }
}
int main(void)
{
    fill(4, INT_MAX, 1, out);
    return reports != 1;
}
