/* log(-1) sets errno, so the second test of errno must be true and f must return -2. */
/* { dg-do run } */
/* { dg-options "-O2 -lm" } */
#include <errno.h>
#include <math.h>
#include <stdlib.h>
__attribute__((noipa)) int f(const char *s, double x, double *out)
{
    if (s) {
        x = strtod(s, 0);
        if (errno)
            return -1;
    } else
        errno = 0;
    *out = log(x);
    if (errno)
        return -2;
    return 0;
}
int main(void)
{
    double r;
    return f(0, -1.0, &r) != -2;
}
