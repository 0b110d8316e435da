/* UBSan must report the index in get(), as it does with plain GCC. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds" } */
int reports;
struct {
    int t[4], more[4];
} s;
void __ubsan_on_report(void)
{
    reports++;
}
__attribute__((noinline, pure)) int get(int i)
{
    return s.t[i];
}
__attribute__((noipa)) int g(int i, unsigned a, unsigned n)
{
    if (a >= n)
        return 2;
    return (get(i) > 0) & (a / 3 >= n);
}
int main(void)
{
    g(5, 1, 2);
    return reports != 1;
}
