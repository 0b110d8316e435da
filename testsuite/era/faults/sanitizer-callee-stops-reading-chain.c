/* UBSan must report the overflow in f(), whose sum goes to check() through the static chain. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noipa)) void f(int a, int b)
{
    int s = a + b;
    __attribute__((noinline)) void check(unsigned x, unsigned y, unsigned z)
    {
        if (x < y && y < z && z - x < 2)
            h = s;
    }
    check(b, a, b);
}
int main(void)
{
    f(2147483647, 1);
    return !reports;
}
