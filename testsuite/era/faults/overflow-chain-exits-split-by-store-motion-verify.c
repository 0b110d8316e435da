/* The source never computes a + b for a negative x: reassoc moves x >= 0 into the last test, and store motion then gives each exit a test of its own. */
/* { dg-do run } */
/* { dg-options "-O2" } */
long g;
volatile int big;
__attribute__((noipa)) void f(const int *p, int c, unsigned d)
{
    int a, b, n = d & 0xffff;
    for (;; p += 3) {
        int x = p[0];
        a = p[1], b = p[2] & 0xff;
        if (x == 77777)
            return;
        if (x & 64)
            g++;
        if (!(x >= 0 && a + b < c && d * a < 7 && (d ^ b) * d > 5 && x < n))
            break;
    }
    if ((long)a + b >= (long)(d & 1) + 0x80000000L)
        big = 1;
}
int main(void)
{
    int p[] = {1, 0, 0, -1, 0x7fffffff, 9};
    f(p, 5, 9);
    return !big;
}
