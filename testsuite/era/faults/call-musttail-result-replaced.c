/* GCC 15 and 16 refuse to compile this: ERA replaces the converted result of the call by 1. */
/* { dg-do run } */
/* { dg-options "-O2" } */
/* { dg-era-needs-gcc 15 } */
volatile int v;
__attribute__((noinline)) static int id(int x, int y)
{
    v += y;
    return x;
}
__attribute__((noipa)) unsigned m(unsigned x, int y)
{
    if (y) {
        x &= 1;
        if (x) [[gnu::musttail]]
            return id(x, y);
    }
    v = 3;
    return 1;
}
int main(void)
{
    return m(1, 1) != 1 || id(v, v) < 0;
}
