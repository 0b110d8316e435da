/* The source never subtracts: ifcombine drops `n != 0`. */
/* { dg-do run } */
/* { dg-options "-O2" } */
struct S {
    int a, b, c;
};
struct {
    struct S x;
    int gap;
    struct S y;
} two;
__attribute__((noipa)) void note(void) {}
__attribute__((noipa)) void f(struct S *p, struct S *base, unsigned long lo, unsigned long n)
{
    if (n) {
        unsigned long i = p - base;
        if (i < n)
            if (i > lo)
                note();
    }
}
int main(void)
{
    f(&two.y, &two.x, 0, 0);
}
