/* UBSan must report the overflow in make(), a last call whose struct result ERA sends to a dead local. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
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
struct r kept;
__attribute__((noipa)) void f(int a, unsigned x, unsigned y, unsigned z)
{
    struct r b;
    struct r *p = x < y && y < z && z - x < 2 ? &kept : &b;
    *p = make(a);
}
int main(void)
{
    f(2147483647, 1, 2, 3);
    return !reports;
}
