/* UBSan must report the overflow of the int product, whose operand was read from a wide bit-field. */
// { dg-do run }
// { dg-options "-O2 -fsanitize=undefined" }
int reports;
extern "C" void __ubsan_on_report(void)
{
    reports++;
}
struct s {
    unsigned long long lo : 32, hi : 32;
};
__attribute__((noipa)) int f(s *p)
{
    int n = p->lo;
    return n * 1000;
}
int main()
{
    s v = {1 << 30, 0};
    f(&v);
    return !reports;
}
