/* An object is destroyed and constructed anew through a pointer that ERA shows to be &a: it must not share a stack slot with a live array. */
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
__attribute__((noipa)) void pause() {}
struct T {
    int v[16];
    T() {}
    ~T() {}
};
__attribute__((noipa)) int *data(T *t)
{
    return t->v;
}
__attribute__((noipa)) int f(long i, long j, long m, T *other)
{
    if (i - j != m || m)
        return 0;
    T a;
    T *t = i != j ? other : &a;
    int *p = data(t);
    fill(p, 3);
    t->~T();
    pause();
    new (t) T;
    fill(p, 4);
    {
        int b[16];
        fill(b, 1);
        fill(p, 2);
        check(b, 1);
    }
    check(p, 2);
    return 0;
}
int main()
{
    return f(0, 0, 0, 0);
}
