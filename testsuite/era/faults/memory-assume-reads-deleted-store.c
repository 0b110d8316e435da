/* GCC 13 to 16: .ASSUME is const, so GCC deletes the store that its condition reads. */
/* { dg-do run } */
/* { dg-options "-O2" } */
/* { dg-era-needs-gcc 13 } */
__attribute__((noipa)) int f(int *p, int n)
{
    int old = *p;
    *p = n - 1;
    __attribute__((assume(*p < n && n < 1000)));
    *p = 7;
    return old < n ? 1 : 2;
}
int main(void)
{
    int x = 50;
    return f(&x, 10) != 2;
}
