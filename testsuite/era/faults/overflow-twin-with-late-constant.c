/* A sum that wraps in unsigned must still wrap, though only PRE finds an operand of a speculated sum to be its constant. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int mode, int *t, unsigned i, unsigned j, unsigned k, int a, int b,
                             int limit)
{
    t[i + j + k] = 1000;
    int same = t[k + j + i];
    if (mode >= 0 && mode < ((a + same) & 255))
        note();
    else
        note();
    if ((int)((unsigned)a + 1000u) < limit) {
        note();
        if ((long)a + 1000 > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    int t[1];
    return f(-1, t, 0, 0, 0, 2147483600, 0, 5) != 1;
}
