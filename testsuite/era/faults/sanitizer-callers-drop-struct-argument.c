/* UBSan must report the index in get(), whose result goes only to a struct argument of use(). */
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
struct v {
    int v, w;
};
__attribute__((noinline, pure)) int get(int i)
{
    return s.t[i];
}
static __attribute__((noinline)) void use(struct v v, int a, int b)
{
    k = a;
    if (a >= b)
        h = v.v;
}
__attribute__((noipa)) void f(int i, int a, int b)
{
    if (a < b)
        use((struct v){get(i)}, a, b);
}
int main(void)
{
    f(5, 1, 2);
    return !reports;
}
