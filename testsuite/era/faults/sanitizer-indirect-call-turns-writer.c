/* UBSan must report the overflow in next(), called through a pointer; what it writes is unused. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noinline)) void next(int v, int *out)
{
    *out = v + 1;
}
__attribute__((noipa)) void f(void (*other)(int, int *), int a, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return;
    int r;
    (z - x < 2 ? other : next)(a, &r);
    h = 1;
}
int main(void)
{
    f(0, 2147483647, 1, 2, 3);
    return !reports;
}
