/* A transaction-safe function enters a block with an array twice: it must still compile. */
/* { dg-do run } */
/* { dg-options "-O2 -fgnu-tm" } */
int g, h, k2;
__attribute__((noinline, transaction_safe)) void fill(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        p[i] = v;
}
__attribute__((noinline, transaction_safe)) void f(long i, long j, long m, int n)
{
    if (i - j != m || m)
        return;
    if (i * 3 != j * 3 + m)
        h = 1;
    k2 = i * 5;
    h = j * 5;
    for (int k = 0; k < n; k++) {
        int a[16];
        fill(a + (k & 7), k);
        g += a[7];
    }
}
volatile int z;
int main()
{
    int y = z;
    __transaction_atomic
    {
        f(y, y, y, 3 + y);
    }
    return g != 3;
}
