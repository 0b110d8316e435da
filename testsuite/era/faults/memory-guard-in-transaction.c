/* A loop with a check in a transaction-safe function: it must still compile. */
/* { dg-do run } */
/* { dg-options "-O2 -fgnu-tm" } */
int g[100];
__attribute__((transaction_pure, noreturn)) void abort(void);
__attribute__((noinline, transaction_safe)) void f(int *p, unsigned long len, unsigned long n)
{
    for (unsigned long k = 0; k < n; k++) {
        if (k >= len)
            abort();
        p[k] += k;
    }
}
volatile int z = 10;
int main()
{
    int y = z;
    __transaction_atomic
    {
        f(g, y, y);
    }
    return g[3] != 3;
}
