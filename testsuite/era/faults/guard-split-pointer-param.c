/* IPA-SRA makes a parameter of an unset pointer member that is never read: valgrind must report nothing. */
/* { dg-do run } */
/* { dg-options "-O2 -g" } */
/* { dg-era-valgrind yes } */
#include <stdlib.h>
#include <valgrind/valgrind.h>
struct opt {
    long has, pad[3];
    const int *end;
};
static __attribute__((noinline)) int f(const int *a, const char *c, unsigned long n, struct opt o)
{
    int s = 0;
    for (unsigned long i = 0; i < n; i++)
        if (c[i]) {
            if (a + i >= o.end)
                abort();
            s += a[i];
        }
    return s;
}
__attribute__((noipa)) int g(const int *a, const char *c, unsigned long n, struct opt *o)
{
    return f(a, c, n, *o);
}
int a[64];
char c[64];
int main(void)
{
    struct opt *o = malloc(sizeof *o);
    o->has = 0;
    g(a, c, 64, o);
    return VALGRIND_COUNT_ERRORS;
}
