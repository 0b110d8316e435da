/* GCC 14 and 15 crash (16 by chance does not): make_wrap builds an INTEGER_TYPE of 575 bits. */
/* { dg-do run } */
/* { dg-options "-O2" } */
/* { dg-era-needs-gcc 14 } */
typedef _BitInt(575) big;
big a, b, c;
__attribute__((noipa)) int f(int n)
{
    do {
        big x = a, y = b;
        big t = x * 3, u = x * 5;
        big v = t + u;
        big w = ~y;
        c = w + 1;
        b = v < 0 ? -v : v;
        big p = x + 1, q = p + 2, r = y - q;
        a = r - y;
    } while (--n);
    return n;
}
int main(void)
{
    a = (big)1 << 400;
    b = 5;
    f(1);
    return c != -5 || b != (big)1 << 403;
}
