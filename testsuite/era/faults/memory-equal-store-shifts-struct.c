/* Heap memory is reused for the same struct four bytes further on, and gets an equal value: the read through the new pointer must see it. */
/* { dg-do run } */
/* { dg-options "-O2" } */
struct S {
    int a[4];
};
__attribute__((noipa)) int f(char *m, struct S *r, int *s, long i, long j, long k)
{
    if (j - i != 4 || j - k != i + 4)
        return 1;
    struct S *p = (struct S *)(m + i), *q = (struct S *)(m + j);
    q->a[0] = 5;
    int o = *s;
    p->a[1] = 1;
    q->a[0] = 1;
    r->a[2] = o;
    return q->a[k];
}
int main()
{
    char *m = __builtin_calloc(64, 1);
    struct S r;
    int s = 0;
    return f(m, &r, &s, 0, 4, 0) != 1;
}
