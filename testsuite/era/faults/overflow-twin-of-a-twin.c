/* A sum that wraps in unsigned must still wrap, though its operand only becomes equal to that of a speculated sum in PRE. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int best, int a, int b, int c, int limit)
{
    if (best != -2147483647 - 1 && best > (a * c >> 1) + b)
        note();
    else
        note();
    int half = (int)((unsigned)a * (unsigned)c) >> 1;
    if ((int)((unsigned)half + (unsigned)b) < limit) {
        note();
        if ((long)half + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(-2147483647 - 1, 1000000000, 2000000000, 2, 5) != 1;
}
