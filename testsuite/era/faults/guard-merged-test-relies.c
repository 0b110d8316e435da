/* o.len is read only if o.has, but GCC merges the two tests: valgrind must report nothing. */
/* { dg-do run } */
/* { dg-options "-O2 -g" } */
/* { dg-era-valgrind yes } */
#include <stdlib.h>
#include <valgrind/valgrind.h>
struct opt {
    long has;
    unsigned long len;
};
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(const int *a, const char *c, unsigned long n, struct opt *p)
{
    struct opt o = *p;
    int s = 0;
    if (o.has && o.len == 77)
        note();
    for (unsigned long i = 0; i < n; i++)
        if (c[i]) {
            if (i >= o.len)
                abort();
            s += a[i];
        }
    return s;
}
int a[64];
char c[64];
int main(void)
{
    struct opt *o = malloc(sizeof *o);
    o->has = 0;
    f(a, c, 64, o);
    return VALGRIND_COUNT_ERRORS;
}
