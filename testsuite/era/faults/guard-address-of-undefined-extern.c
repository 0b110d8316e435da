/* Must link: `missing` is defined nowhere, and its address is used only in code that plain GCC finds dead in its loop passes (an idiom, not strictly conforming). */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
extern int missing[];
__attribute__((noipa)) long f(int *a, int n, int len)
{
    long s = 0;
    for (int i = 0, j = 0; i < n; i++, j += 2) {
        if (i >= len)
            abort();
        if (j != 2 * i) {
            if (a + i >= missing)
                abort();
            s++;
        }
        s += a[i];
    }
    return s;
}
int a[1000];
int main(void)
{
    return f(a, 100, 100);
}
