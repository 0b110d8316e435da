/* Must link without -lm, as it does at -O1, -O2 and -O3: GCC expands floor inline except in cold code. */
/* { dg-do run } */
/* { dg-options "-O2 -ffast-math -nodefaultlibs" } */
__attribute__((noipa)) void f(double *a, unsigned len, unsigned from, unsigned n, double *b,
                              unsigned lb)
{
    for (unsigned i = from; i < n; i++) {
        if (i >= len)
            __builtin_trap();
        if (i >= lb)
            __builtin_trap();
        if (__builtin_expect(b[i] > 99, 0))
            a[i] = __builtin_floor(b[i]);
    }
}
int main(void)
{
    double a[1], b[1] = {100.5};
    f(a, 1, 0, 1, b, 1);
    return a[0] != 100;
}
