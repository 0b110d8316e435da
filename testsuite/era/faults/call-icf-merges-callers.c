/* big(1599, 2000) must be 2: g2 must not end up running f1, whose recorded ranges say i <= 99. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdlib.h>
__attribute__((noipa)) void use(int x) {}
static inline unsigned is_large(unsigned k)
{
    for (int j = 0; j < 4; j++) {
        use(j);
        use(j);
        use(j);
        use(j);
    }
    return k > 200;
}
static __attribute__((noinline)) long f1(unsigned i)
{
    if (i > 99)
        abort();
    return is_large(i + 1);
}
static __attribute__((noinline)) long f2(unsigned i)
{
    if (i > 9999)
        abort();
    return is_large(i + 1);
}
static __attribute__((noinline)) long g1(unsigned i)
{
    return f1(i) + 1;
}
static __attribute__((noinline)) long g2(unsigned i)
{
    return f2(i) + 1;
}
__attribute__((noipa)) long small(unsigned i, unsigned n)
{
    return i < n && n <= 10 ? g1(i) : 0;
}
__attribute__((noipa)) long big(unsigned i, unsigned n)
{
    return i < n && n <= 5000 ? g2(i) : 0;
}
int main(void)
{
    return small(1, 2) != 1 || big(1599, 2000) != 2;
}
