/* ++ on a 40-bit field adds in long and converts (implementation-defined: modulo), so it must wrap. GCC adds in a signed 40-bit type. */
// { dg-do run }
// { dg-options "-O2" }
__attribute__((noipa)) void note(void) {}
struct S {
    long x : 40;
};
__attribute__((noipa)) int f(S *s, long limit)
{
    long old = s->x;
    if (++s->x < limit) {
        note();
        if (old > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main()
{
    S s = {(1L << 39) - 1};
    return f(&s, 5) != 1;
}
