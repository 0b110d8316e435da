/* The source never computes a + k: ifcombine drops `lo != INT_MAX` and joins the other two tests. The later sum must still wrap. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <limits.h>
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) int f(int lo, int a, int k, int hi, int limit)
{
    if (hi < 0)
        return 0;
    note();
    if (lo != INT_MAX) {
        int x = a + k;
        if (lo < x)
            if (x < hi)
                note();
    }
    note();
    if ((int)((unsigned)a + (unsigned)k) < limit) {
        note();
        if ((long)a + k > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main(void)
{
    return f(INT_MAX, 2000000000, 2000000000, 10, 5) != 1;
}
