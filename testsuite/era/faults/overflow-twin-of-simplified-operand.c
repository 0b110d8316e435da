/* A sum that wraps in unsigned must still wrap, though its operand is a computation that only PRE simplifies to the parameter a. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int mode, int *t, unsigned i, unsigned j, unsigned k, int a, int b,
                             int limit)
{
    t[i + j + k] = a ^ 0x55;
    int same = t[k + j + i] ^ 0x55;
    if (mode >= 0 && mode < ((a + b) & 255))
        note();
    else
        note();
    if ((int)((unsigned)same + (unsigned)b) < limit) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    int t[1];
    return f(-1, t, 0, 0, 0, 2000000000, 2000000000, 5) != 1;
}
