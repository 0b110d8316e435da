/* UBSan must report the overflow in next(), called through a pointer; its result is unused. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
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
__attribute__((noipa)) void f(int (*other)(int), int a, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return;
    int (*step)(int) = z - x < 2 ? other : next;
    step(a);
    h = 1;
}
int main(void)
{
    f(0, 2147483647, 1, 2, 3);
    return !reports;
}
