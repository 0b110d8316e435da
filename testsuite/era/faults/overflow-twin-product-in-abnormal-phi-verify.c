/* A product that wraps in unsigned must still wrap, though it lives across a computed goto and PRE reuses a speculated signed one. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) void use(unsigned u) {}
__attribute__((noipa)) int f(int m, int mask, int a, int b, int limit, int k)
{
    static void *const next[] = {&&one, &&two};
    if ((m & mask) || (m & (a * b)))
        note();
    else
        note();
    unsigned u = (unsigned)a * (unsigned)b;
    if ((int)u < limit) {
        note();
        if ((long)a * b > limit)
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
    return f(1, 1, 1000000000, 3, 5, 1) != 1;
}
