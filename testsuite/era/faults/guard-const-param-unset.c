/* The unset member of a const parameter is never read: valgrind must report nothing. */
/* { dg-do run } */
/* { dg-options "-O2 -g" } */
/* { dg-era-valgrind yes } */
#include <stdlib.h>
#include <valgrind/valgrind.h>
struct buf {
    char *p;
    unsigned long len, cap;
};
__attribute__((noipa)) int f(const int *x, unsigned long n, const struct buf b)
{
    int s = 0;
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
    struct buf *b = malloc(sizeof *b);
    b->p = 0;
    return f(x, 8, *b) || VALGRIND_COUNT_ERRORS;
}
