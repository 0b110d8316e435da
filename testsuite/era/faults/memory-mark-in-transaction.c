/* A block with an array is entered twice inside a transaction: it must still compile. */
/* { dg-do run } */
/* { dg-options "-O2 -fgnu-tm" } */
__attribute__((noinline, transaction_safe)) void fill(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        p[i] = v;
}
int g, h, k2;
__attribute__((noinline)) void f(long i, long j, long m, int n)
{
    if (i - j != m || m)
        return;
    if (i * 3 != j * 3 + m)
        h = 1;
    k2 = i * 5;
    h = j * 5;
    __transaction_atomic
    {
        for (int k = 0; k < n; k++) {
            int a[16];
            fill(a + (k & 7), k);
            g += a[7];
        }
    }
}
volatile int z;
int main()
{
    f(z, z, z, 3 + z);
    return g != 3;
}
