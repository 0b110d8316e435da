/* UBSan must report the overflow in put(), a last call that ERA leaves writing only to a dead local. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noinline)) void put(int v, int *out)
{
    *out = v + 1;
}
__attribute__((noipa)) void f(int a, int *q, unsigned x, unsigned y, unsigned z)
{
    int r;
    int *p = x < y && y < z && z - x < 2 ? q : &r;
    put(a, p);
}
int main(void)
{
    f(2147483647, &h, 1, 2, 3);
    return !reports;
}
