/* A sum that wraps in unsigned must still wrap, though PRE reuses a signed one that ifcombine speculated. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(int x) {}
__attribute__((noipa)) int f(int mode, int a, int b, int limit)
{
    if (mode & 1) {
        int total = a + b;
        if (mode & 2)
            note(total);
    }
    if (b < 0)
        return 0;
    note(0);
    int sum = (int)((unsigned)a + (unsigned)b);
    if (sum < limit) {
        note(0);
        if (a > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(0, 2000000000, 2000000000, 5) != 1;
}
