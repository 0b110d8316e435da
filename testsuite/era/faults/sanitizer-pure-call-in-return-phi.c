/* UBSan must report the overflow in sum(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int g, h;
__attribute__((noinline)) int sum(int a)
{
    return a + g;
}
__attribute__((noipa)) int f(int a, unsigned x, unsigned y, unsigned z)
{
    int r = sum(a);
    g = 0;
    if (x < y && y < z && z - x < 2) {
        h = 1;
        return r;
    }
    return 0;
}
int main(void)
{
    g = 1;
    f(2147483647, 1, 2, 3);
    return !reports;
}
