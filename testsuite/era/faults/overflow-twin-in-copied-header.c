/* A sum that wraps in unsigned must still wrap, though the value numbering of loop header copying reuses a signed one that ifcombine speculated. */
/* { dg-do run } */
/* { dg-options "-O1" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int m, int a, int b, int limit)
{
    int mask = -1;
    for (;;) {
        if (!(m & mask) && !(m & (a + b)))
            return 2;
        if ((int)((unsigned)a + (unsigned)b) < limit)
            break;
        note();
        mask -= 2;
    }
    if (mask == -1) {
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
