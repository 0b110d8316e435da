/* A sum that wraps in unsigned must still wrap, though only PRE simplifies it to a sum of two conversions. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(unsigned w, int mode, unsigned *t, unsigned i, unsigned j, unsigned k,
                             int a, int b, int limit)
{
    t[i + j + k] = 1;
    unsigned one = t[k + j + i];
    if (mode >= 0 && mode < ((int)((unsigned)(a + b) >> w) & 255))
        note();
    else
        note();
    t[i + j + k] = (unsigned)a * one + (unsigned)b;
    if ((int)t[k + j + i] < limit) {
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
