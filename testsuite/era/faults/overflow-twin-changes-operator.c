/* A difference that wraps in unsigned must still wrap, though only PRE turns it into a sum, and reuses a speculated signed one. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(unsigned w, int mode, unsigned *t, unsigned i, unsigned j, unsigned k,
                             int a, int b, int limit)
{
    if (mode >= 0 && mode < ((int)((unsigned)(a + b) >> w) & 255))
        note();
    else
        note();
    t[i + j + k] = -(unsigned)b;
    unsigned back = t[k + j + i];
    if ((int)((unsigned)a - back) < limit) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    unsigned t[1];
    return f(0, -1, t, 0, 0, 0, 2000000000, 2000000000, 5) != 1;
}
