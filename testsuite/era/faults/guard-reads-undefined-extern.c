/* Must link: `missing` is defined nowhere, and read only in code that plain GCC finds dead in its loop passes (an idiom, not strictly conforming). */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
extern int missing;
int a[1000];
__attribute__((noipa)) long f(int n, int len)
{
    long s = 0;
    for (int i = 0, j = 0; i < n; i++, j += 2) {
        if (i >= len)
            abort();
        if (j != 2 * i) {
            if (i >= missing)
                abort();
            s++;
        }
        s += a[i];
    }
    return s;
}
int main(void)
{
    return f(100, 100);
}
