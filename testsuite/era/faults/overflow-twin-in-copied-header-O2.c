/* A sum that wraps in unsigned must still wrap, though the value numbering of loop header copying reuses a speculated signed one. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int m, int a, int b, int limit)
{
    int mask = m, n = 0;
    for (;;) {
        if (!(m & mask) && !(m & (a + b)))
            return 2;
        if ((int)((unsigned)a + (unsigned)b) < limit)
            break;
        note();
        mask ^= ++n;
    }
    if (n == 0) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(1, 2000000000, 2000000000, 5) != 1;
}
