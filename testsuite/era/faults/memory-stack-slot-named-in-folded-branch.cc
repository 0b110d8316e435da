/* After it is constructed anew, an object is named only in a branch that is never taken: it must not share a stack slot with an array that is live. */
// { dg-do run }
// { dg-options "-O2" }
// { dg-era-needs-gcc 12 }
#include <new>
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
struct T {
    int v[16];
    T() {}
    ~T() {}
};
__attribute__((noipa)) int f(long i, long j, long m)
{
    if (i - j != m || m)
        return 0;
    int r = 0;
    T a;
    fill(&a.v[i], 3);
    a.~T();
    new (&a) T;
    int *p = &a.v[i];
    if (i != j)
        fill(a.v + j, 1);
    fill(p, 4);
    {
        int b[16];
        fill(b, 1);
        fill(p, 2);
        check(b, 1);
    }
    check(p, 2);
    return r;
}
int main()
{
    f(0, 0, 0);
    return 0;
}
