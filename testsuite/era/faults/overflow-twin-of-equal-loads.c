/* A sum that wraps in unsigned must still wrap, though its operand is a load that only PRE finds equal to that of a speculated sum. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int mode, const int *t, unsigned i, unsigned j, unsigned k, int b,
                             int limit)
{
    int a = t[i + j + k];
    int same = t[k + j + i];
    if (mode & 1) {
        int s = a + b;
        if (mode & 2) {
            if (s > 7)
                note();
            else
                note();
        }
    }
    if ((int)((unsigned)same + (unsigned)b) < limit) {
        note();
        if ((long)a + b > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    int t[1] = {2000000000};
    return f(0, t, 0, 0, 0, 2000000000, 5) != 1;
}
