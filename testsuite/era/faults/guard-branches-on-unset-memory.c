/* b.len is never set and never read, so valgrind must report nothing, as with plain GCC. */
/* { dg-do run } */
/* { dg-options "-O2 -g" } */
/* { dg-era-valgrind yes } */
#include <stdlib.h>
#include <valgrind/valgrind.h>
struct buf {
    char *p;
    unsigned long len;
};
__attribute__((noipa)) void init(struct buf *b, int want)
{
    static char s[64];
    if (want) {
        b->p = s;
        b->len = 64;
    }
}
__attribute__((noipa)) int f(const int *x, unsigned long n, int want)
{
    struct buf b;
    int s = 0;
    init(&b, want);
    for (unsigned long i = 0; i < n; i++)
        if (x[i]) {
            if (i >= b.len)
                abort();
            s += b.p[i];
        }
    return s;
}
int x[8];
int main(void)
{
    return f(x, 8, 0) || VALGRIND_COUNT_ERRORS;
}
