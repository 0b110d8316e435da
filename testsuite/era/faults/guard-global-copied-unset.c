/* A struct with an unset member is copied to a global, and the member is never read: valgrind must report nothing. */
/* { dg-do run } */
/* { dg-options "-O2 -g" } */
/* { dg-era-valgrind yes } */
#include <stdlib.h>
#include <valgrind/valgrind.h>
struct opt {
    long has;
    unsigned long len;
} g;
__attribute__((noipa)) int f(const int *a, const char *c, unsigned long n)
{
    int s = 0;
    for (unsigned long i = 0; i < n; i++)
        if (c[i]) {
            if (i >= g.len)
                abort();
            s += a[i];
        }
    return s;
}
__attribute__((noipa)) void init(struct opt *o)
{
    o->has = 0;
}
int a[64];
char c[64];
int main(void)
{
    struct opt *o = malloc(sizeof *o);
    init(o);
    g = *o;
    f(a, c, 64);
    return VALGRIND_COUNT_ERRORS;
}
