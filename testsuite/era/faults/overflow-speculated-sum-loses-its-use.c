/* A sum that wraps in unsigned must still wrap, though PRE reuses a speculated signed one and then merges away the test that it was for. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int best, int a, int b, int limit)
{
    if (best != -2147483647 - 1 && best > a + b)
        note();
    else
        note();
    if ((int)((unsigned)a + (unsigned)b) < limit) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(-2147483647 - 1, 2000000000, 2000000000, 5) != 1;
}
