/* The pointer comes from a call, and the object, constructed anew, is named only in a branch that is never taken: it must not share a stack slot with a live array. */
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
__attribute__((noipa)) int *data(T *t)
{
    return t->v;
}
__attribute__((noipa)) int f(long i, long j, long m)
{
    if (i - j != m || m)
        return 0;
    T a;
    int *p = data(&a);
    fill(p, 3);
    a.~T();
    new (&a) T;
    int r = 0;
    if (i != j)
        r = a.v[j];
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
    return f(0, 0, 0);
}
