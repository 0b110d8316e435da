/* Must link without libgcc, as it does at -O1, -O2 and -O3: the remainder of each element is inline except in cold code. */
/* { dg-do run } */
/* { dg-options "-O2 -nodefaultlibs -lc" } */
typedef unsigned __int128 v __attribute__((vector_size(32)));
__attribute__((noipa)) void f(v *a, unsigned len, unsigned from, unsigned n, char *b, unsigned lb)
{
    for (unsigned i = from; i < n; i++) {
        if (i >= len)
            __builtin_trap();
        if (i >= lb)
            __builtin_trap();
        if (__builtin_expect(b[i] > 99, 0))
            a[i] %= 3;
    }
}
int main(void)
{
    v a[1] = {{4, 4}};
    f(a, 1, 0, 1, "z", 1);
    return a[0][0] != 1;
}
