/* An object is destroyed and constructed anew in place, within one scope: it must not share a stack slot with an array that is live. */
// { dg-do run }
// { dg-options "-O2" }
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
__attribute__((noipa)) void f(long i, long j, long m)
{
    if (i - j != m || m)
        return;
    T a;
    fill(&a.v[i], 3);
    a.~T();
    new (&a) T;
    int *p = &a.v[j];
    fill(p, 4);
    {
        int b[16];
        fill(b, 1);
        fill(p, 2);
        check(b, 1);
    }
    check(p, 2);
}
int main()
{
    f(0, 0, 0);
    return 0;
}
