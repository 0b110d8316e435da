/* A sum that wraps in unsigned must still wrap, though its factor is a load that only PRE finds to be the constant of a speculated product. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int mode, int *t, unsigned i, unsigned j, unsigned k, int a, int b,
                             int limit)
{
    t[i + j + k] = 1000;
    int same = t[k + j + i];
    if (mode >= 0 && mode < ((a * 1000) & 255))
        note();
    else
        note();
    if ((int)((unsigned)a * (unsigned)same) < limit) {
        note();
        if ((long)a * 1000 > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    int t[1];
    return f(-1, t, 0, 0, 0, 3000000, 0, 5) != 1;
}
