/* A block is entered twice and its last call takes a pointer into its array: that call must not become a tail call, which frees the frame. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void fill(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        p[i] = v;
}
__attribute__((noipa)) void check(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        if (p[i] != v)
            __builtin_exit(1);
}
__attribute__((noipa)) void use(int *p, int v)
{
    int b[64];
    for (int i = 0; i < 64; i += 8)
        fill(b + i, -1);
    check(p, v);
}
__attribute__((noipa)) void f(long i, long j, long m)
{
    if (i - j != m || m)
        return;
    long n = i;
#pragma GCC unroll 2
    for (int k = 0; k < 2; k++) {
        int a[16];
        int *p = &a[n];
        fill(p, k);
        use(p, k);
        n = j;
    }
}
int main()
{
    f(0, 0, 0);
    return 0;
}
