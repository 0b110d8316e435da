/* s->x++ on `long x : 32` adds in long and converts (modulo), so it must wrap. GCC adds in int, to a copy of the load. */
// { dg-do run }
// { dg-options "-O2" }
__attribute__((noipa)) void note(void) {}
struct S {
    long x : 32;
};
__attribute__((noipa)) int f(S *s, long limit)
{
    long old = s->x++;
    if (s->x < limit) {
        note();
        if (old > limit)
            return 1; /* it wrapped */
    }
    return 0;
}
int main()
{
    S s = {2147483647};
    return f(&s, 5) != 1;
}
