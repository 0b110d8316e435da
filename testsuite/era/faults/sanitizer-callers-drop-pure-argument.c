/* UBSan must report the index in get(), whose result goes only to an argument of use(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
struct {
    int t[4], more[4];
} s;
int h, k;
__attribute__((noinline, pure)) int get(int i)
{
    return s.t[i];
}
static __attribute__((noinline)) void use(int v, int a, int b)
{
    k = a;
    if (a >= b)
        h = v;
}
__attribute__((noipa)) void f(int i, int a, int b)
{
    if (a < b)
        use(get(i), a, b);
}
int main(void)
{
    f(5, 1, 2);
    return !reports;
}
