/* Must compile without -Wformat-truncation, as with plain GCC: the assert keeps k to two digits. */
/* { dg-do link } */
/* { dg-era-plain-may-fail 13 } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void fill(unsigned char lo, unsigned char hi, int *a)
{
    char text[3];
    int k = 0;
    if (hi <= lo || hi - lo > 50)
        return;
    for (int i = lo; i < hi; i++) {
        k = i - lo;
        assert(k < 100);
        use(a + k);
    }
    snprintf(text, sizeof text, "%d", k);
    use(text);
}
int main(void)
{
    int a[2];
    fill(1, 3, a);
    return 0;
}
