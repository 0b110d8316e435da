/* UBSan must report the overflow in f(); the only thing removed is a bounds check in get(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds,signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int t[8];
__attribute__((noinline)) int get(int k, unsigned a, unsigned n)
{
    return a < n && n <= 8 && k ? t[a] : 0;
}
__attribute__((noipa)) void f(int a, int b)
{
    get(a + b, 1, b);
}
int main(void)
{
    f(2147483647, 1);
    return !reports;
}
