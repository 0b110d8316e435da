/* A declared buffer is reused for the same struct four bytes further on, and gets an equal value: the read through the new object must see it. */
// { dg-do run }
// { dg-options "-O2" }
#include <new>
struct S {
    int a[4];
};
alignas(S) unsigned char buf[64];
__attribute__((noipa)) int f(long t, long i, long j, long k)
{
    if (i - j != k || k)
        return 1;
    S *first = new (buf + 4) S;
    first[t].a[0] = 7;
    S *second = new (buf + (i - j)) S;
    second->a[1] = 1;
    S *third = new (buf + 4) S;
    third->a[0] = 1;
    return third[t].a[0];
}
int main()
{
    return f(0, 0, 0, 0) != 1;
}
