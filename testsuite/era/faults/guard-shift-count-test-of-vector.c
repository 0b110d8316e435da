/* Must compile: the length is an element of a vector that was shifted by a vector. */
/* { dg-do run } */
/* { dg-options "-O2" } */
typedef unsigned v4 __attribute__((vector_size(16)));
v4 out;
__attribute__((noipa)) void f(v4 x, v4 s, int *a, const char *c, unsigned n)
{
    v4 r = x >> s;
    out = r;
    unsigned len = r[1];
    for (unsigned i = 0; i < n; i++)
        if (c[i]) {
            if (i >= len)
                __builtin_trap();
            a[i] = 7;
        }
}
int main(void)
{
    int a[4];
    f((v4){8, 8, 8, 8}, (v4){1, 1, 1, 1}, a, "abcd", 4);
    return a[3] != 7;
}
