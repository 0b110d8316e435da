/* UBSan must report the overflow in next(), which writes through the static chain. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noipa)) void f(int a, unsigned x, unsigned y, unsigned z)
{
    int r;
    __attribute__((noinline, noclone)) void next(int v)
    {
        r = v + 1;
    }
    next(a);
    if (x < y && y < z && z - x < 2)
        h = r;
}
int main(void)
{
    f(2147483647, 1, 2, 3);
    return !reports;
}
