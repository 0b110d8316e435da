/* Floats that compare equal may differ in sign, and NaN differs from itself. */
/* { dg-do run } */
/* { dg-options "-O2" } */

__attribute__((noipa)) void store(double *p, double x)
{
    if (*p == x)
        *p = x;
}

__attribute__((noipa)) void clear(double *p)
{
    if (*p == 0.0)
        *p = 0.0;
}

__attribute__((noipa)) int same(double *p, long i, long j)
{
    return i <= j && j - i < 1 ? p[i] == p[j] : -1;
}

__attribute__((noipa)) int neither(double x, double y)
{
    if (x < y)
        return 0;
    return x >= y ? 0 : 1;
}

int main(void)
{
    double a = 0.0, b = -0.0, nan = __builtin_nan("");
    store(&a, -0.0);
    clear(&b);
    return !__builtin_signbit(a) || __builtin_signbit(b) || same(&nan, 0, 0) || !neither(nan, 1);
}
