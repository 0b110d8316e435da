/* A sum that wraps in unsigned must still wrap, though PRE reuses both a signed sum and its comparison that ifcombine speculated. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int mode, int on, int a, int b, int limit)
{
    if (mode & 1) {
        _Bool below = a + b < limit;
        if (mode & 2)
            if (below)
                note();
    }
    note();
    int sum = (int)((unsigned)a + (unsigned)b);
    if (on && sum < limit) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(0, 1, 2000000000, 2000000000, 5) != 1;
}
