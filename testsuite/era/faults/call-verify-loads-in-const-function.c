/* g() is const, so its call sinks below p->m = 6: verify=all must not assert p->m == 5 in it. */
/* { dg-do run } */
/* { dg-options "-O2" } */
struct s {
    int m;
};
static __attribute__((noinline)) int f(struct s *p, struct s *q)
{
    return p < q ? 3 : p == q ? 9 : 4;
}
static __attribute__((noinline)) int g(struct s *p, struct s *q)
{
    return f(p, q) + 1;
}
volatile int sink;
__attribute__((noipa)) int h(struct s *p, struct s *q, int c)
{
    if (p->m != 5 || p >= q)
        return 0;
    int r = g(p, q);
    p->m = 6;
    if (c) {
        sink = 1;
        return r;
    }
    return 0;
}
int main()
{
    struct s a[2] = {{5}, {5}};
    return h(a, a + 1, 1) != 4;
}
