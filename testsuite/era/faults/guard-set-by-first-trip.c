/* *len is unset on entry, and the first trip sets it before reading it: valgrind must report nothing. */
/* { dg-do run } */
/* { dg-options "-O2 -g" } */
/* { dg-era-valgrind yes } */
#include <stdlib.h>
#include <valgrind/valgrind.h>
__attribute__((noipa)) void f(unsigned long *out, const unsigned long *in, unsigned long n,
                              const unsigned long *len)
{
    for (unsigned long i = 0; i < n; i++) {
        out[i] = in[i];
        if (i >= *len)
            abort();
    }
}
unsigned long in[8] = {8};
int main(void)
{
    unsigned long *m = malloc(64);
    f(m, in, 8, m);
    return VALGRIND_COUNT_ERRORS;
}
