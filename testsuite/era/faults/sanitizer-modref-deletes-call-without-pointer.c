/* UBSan must report the overflow in next(), which only modref knows to have no effects. */
/* { dg-do run } */
/* { dg-options "-O2 -fno-ipa-pure-const -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noinline)) int next(int v)
{
    return v + 1;
}
__attribute__((noipa)) int f(int a, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return 3;
    int m = z - x < 2;
    return next(a) * m;
}
int main(void)
{
    f(2147483647, 1, 2, 3);
    return !reports;
}
