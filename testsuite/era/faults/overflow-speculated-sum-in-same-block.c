/* A sum that wraps in unsigned must still wrap, though PRE reuses a signed one that ifcombine and phiopt left in the test's own block. */
/* { dg-do run } */
/* { dg-options "-O2" } */
int out;
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int a, int b, int d, int limit)
{
    note();
    int r = 0;
    if (d != 2147483647)
        if (a + b > d)
            r = 4;
    out = r;
    int sum = (int)((unsigned)a + (unsigned)b);
    if (sum < limit) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(2000000000, 2000000000, 2147483647, 5) != 1;
}
