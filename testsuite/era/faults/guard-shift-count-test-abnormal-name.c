/* Must compile: the count of a shift lives across a computed goto, and changes before the loop. */
/* { dg-do run } */
/* { dg-options "-O2" } */
unsigned seen;
__attribute__((noipa)) unsigned next(unsigned k)
{
    return k + 1;
}
__attribute__((noipa)) unsigned f(const char *pc, unsigned x, unsigned k, int *a, const char *c,
                                  unsigned n)
{
    static void *const ops[] = {&&fill, &&stop};
fill:;
    unsigned len = x >> k;
    seen = len;
    if (*pc == 9)
        next(0);
    k = next(k);
    for (unsigned i = 0; i < n; i++)
        if (c[i]) {
            if (i >= len)
                __builtin_trap();
            a[i] = 7;
        }
    goto *ops[*pc++];
stop:
    return k;
}
int main(void)
{
    int a[4];
    return f("\0\1", 8, 0, a, "abcd", 4) != 2 || a[3] != 7;
}
