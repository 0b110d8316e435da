/* A sum that wraps in unsigned must still wrap, though it lives across a computed goto and PRE reuses a speculated signed one. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) void use(unsigned u) {}
__attribute__((noipa)) int f(int m, int mask, int a, int b, int limit, int k)
{
    static void *const next[] = {&&one, &&two};
    if ((m & mask) || (m & (a + 1000)))
        note();
    else
        note();
    unsigned u = (unsigned)a + 1000;
    if ((int)u < limit) {
        note();
        if ((long)a + 1000 > limit)
            return 1; /* it wrapped */
    }
    goto *next[k];
one:
    use(u);
    u++;
two:
    use(u);
    return 0;
}
int main(void)
{
    return f(1, 1, 2147483647, 3, 5, 1) != 1;
}
