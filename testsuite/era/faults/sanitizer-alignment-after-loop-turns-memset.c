/* UBSan must report the misaligned load; the loop becomes a memset after the edit, so keep_checks_apart is skipped. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=null,alignment,leak" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
char buf[64] __attribute__((aligned(8))), t[4096];
volatile char h;
__attribute__((noipa)) int f(void *p, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return 0;
    for (unsigned i = 0; i < x; i++)
        t[i] = 0;
    if (z - x >= 2)
        h = *(char *)p;
    return *(int *)p;
}
int main(void)
{
    f(buf + 1, 1, 2, 3);
    return !reports;
}
