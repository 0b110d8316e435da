/* The source never computes a + b for a negative x: reassoc moves x >= 0 into the last test, and sancov then puts a call between the tests. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address -fsanitize-coverage=trace-pc" } */
volatile int hit, big;
__attribute__((no_sanitize_coverage)) void __sanitizer_cov_trace_pc(void) {}
__attribute__((noipa)) void f(int x, int a, int b, int c, unsigned d)
{
    int n = d & 0xffff;
    b &= 0xff;
    if (x >= 0 && a + b < c && d * a < 7 && (d ^ b) * d > 5 && x < n)
        hit = 1;
    if ((long)a + b >= (long)(d & 1) + 0x80000000L)
        big = 1;
}
int main(void)
{
    f(-1, 0x7fffffff, 9, 5, 9);
    return !big;
}
