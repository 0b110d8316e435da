/* Well-defined; the calls must stay tail calls, as with plain GCC, or the stack overflows. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
__attribute__((noinline, const)) int odd(long k, unsigned a, unsigned n);
__attribute__((noinline, const)) int even(long k, unsigned a, unsigned n)
{
    if (k == 0 || a >= n)
        return 1;
    if (a / 3 >= n)
        return 5;
    return odd(k - 1, a, n);
}
int odd(long k, unsigned a, unsigned n)
{
    return k == 0 ? 0 : even(k - 1, a, n);
}
volatile int one = 1, two = 2;
int main(void)
{
    return even(50000000, one, two) != 1;
}
