/* The first trip throws before it tests o.len, which is unset and only copied with its struct: valgrind must report nothing. */
// { dg-do run }
// { dg-options "-O2 -g" }
// { dg-era-valgrind yes }
#include <stdlib.h>
#include <valgrind/valgrind.h>
struct opt {
    long has;
    unsigned long len;
};
__attribute__((noipa)) void require(long has)
{
    if (!has)
        throw 1;
}
__attribute__((noipa)) int f(const int *a, unsigned long n, opt *p)
{
    opt o = *p;
    int s = 0;
    for (unsigned long i = 0; i < n; i++) {
        require(o.has);
        if (i >= o.len)
            abort();
        s += a[i];
    }
    return s;
}
int a[64];
int main()
{
    opt *o = (opt *)malloc(sizeof *o);
    o->has = 0;
    try {
        f(a, 64, o);
    } catch (int) {
    }
    return VALGRIND_COUNT_ERRORS;
}
