/* Idiom: a matrix read flat through its first row. The proper read after the proper write must see it. */
/* { dg-do run } */
/* { dg-options "-O2" } */
static int a[4][4];
__attribute__((noipa)) int f(long k, long j, long m)
{
    int x = a[0][k];
    a[1][m] = x + 5;
    if (k - j != 4)
        return 5;
    return a[1][j] - x;
}
int main(void)
{
    return f(5, 1, 1) != 5;
}
