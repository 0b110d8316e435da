/* UBSan must report the overflow in f(), whose sum goes to check() through memory. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noinline)) void check(int *p, unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        h = *p;
}
__attribute__((noipa)) void f(int a, int b)
{
    int s = a + b;
    check(&s, 1, a, b);
}
int main(void)
{
    f(2147483647, 1);
    return !reports;
}
