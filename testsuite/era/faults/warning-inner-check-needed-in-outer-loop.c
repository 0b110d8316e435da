/* Must compile without -Wformat-truncation, as with plain GCC: the assert keeps i to two digits. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void rows(unsigned char n, int *a)
{
    char text[3];
    for (int i = 0; i < n; i++) {
        int j = 0;
        do {
            assert(i < 100);
            a[j] += i;
        } while (++j < n);
        snprintf(text, sizeof text, "%d", i);
        use(text);
    }
}
int main(void)
{
    int a[2] = {0};
    rows(2, a);
    return 0;
}
