/* v is read only for a kind in 0..100. The kind is -1 and v is null, so the guard must not read v->len. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
struct vec {
    long len;
    int *data;
};
__attribute__((noipa)) long f(const int *kind, const struct vec *v, const int *a, int m, int count,
                              long n)
{
    long s = 0;
    for (int j = 0; j < m; j++) {
        s += a[j] * a[j + 1] + a[j + 2] * a[j + 3] + a[j + 4] * a[j + 5] + a[j + 6] * a[j + 7];
        if (j >= count)
            abort();
        int x = *kind;
        if ((long)x + j >= 100)
            abort();
        switch (x) {
        case 0 ... 100:;
            long i = 0;
            do {
                if (i >= v->len)
                    abort();
                s += a[i];
            } while (++i < n);
        }
    }
    return s;
}
int a[64];
int main(void)
{
    int kind = -1;
    return f(&kind, 0, a, 10, 10, 64);
}
