/* UBSan must report the overflow of the int sum; era_wrap_fields makes it unsigned before the ubsan pass. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
struct s {
    long lo : 32, hi : 32;
};
__attribute__((noipa)) int f(struct s *p)
{
    return p->lo + p->hi;
}
int main(void)
{
    struct s v = {1 << 30, 1 << 30};
    f(&v);
    return !reports;
}
