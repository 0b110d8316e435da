/* Well-defined; the calls must stay tail calls, as with plain GCC, or the stack overflows. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds" } */
static __attribute__((noinline, const)) int odd(long k, unsigned a, unsigned n);
static __attribute__((noinline, const)) int even(long k, unsigned a, unsigned n)
{
    int r = 1;
    if (a >= n)
        return 5;
    if (k) {
        r = odd(k - 1, a, n);
        goto out;
    }
    r = a;
out:
    return r;
}
static int odd(long k, unsigned a, unsigned n)
{
    return k == 0 || a >= n ? 0 : even(k - 1, a, n);
}
volatile unsigned one = 1, two = 2;
int main(void)
{
    unsigned a = one, n = two;
    return a < n && even(50000000, a, n) != 1;
}
