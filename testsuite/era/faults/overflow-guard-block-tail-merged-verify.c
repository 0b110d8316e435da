/* Reassoc moves x >= 0 into the last test and tail merging shares that test; the source never computes a + b. */
/* { dg-do run } */
/* { dg-options "-O2" } */
int seen;
__attribute__((noipa)) void note(int x) {}
__attribute__((noipa)) void f(int x, int y, int a, int b, int c, int m)
{
    if (b < 0)
        return;
    note(0);
    if (m ? x >= 0 && a - b < c && x < (y & 255) : x >= 0 && a + b < c && x < (y & 255))
        note(1);
    else if (a > c)
        seen = 1;
}
int main(void)
{
    f(-1, 9, 2000000000, 2000000000, 5, 0);
    return !seen;
}
