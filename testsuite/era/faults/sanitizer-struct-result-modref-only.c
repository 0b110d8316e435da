/* UBSan must report the overflow in make(), whose result is in memory and which only modref knows to have no effects. */
/* { dg-do run } */
/* { dg-options "-O2 -fno-ipa-pure-const -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
struct r {
    int v[8];
};
__attribute__((noinline)) struct r make(int v)
{
    struct r r = {{v + 1}};
    return r;
}
int h;
__attribute__((noipa)) void f(int a, unsigned x, unsigned y, unsigned z)
{
    struct r r = make(a);
    if (x < y && y < z && z - x < 2)
        h = r.v[0];
}
int main(void)
{
    f(2147483647, 1, 2, 3);
    return !reports;
}
