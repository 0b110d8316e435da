/* No sum overflows in the source; a complex accumulator of a tail recursion folds to a wrapped constant. `seen` must be set. */
/* { dg-do run } */
/* { dg-options "-O2" } */
int seen;
__attribute__((noipa)) void note(void) {}
static _Complex int advance(int steps, _Complex int by, _Complex int from)
{
    if (!steps)
        return from;
    return advance(steps - 1, by - 800000000, from) + by;
}
__attribute__((noipa)) void f(int from, int step, int limit)
{
    if (__real__ advance(2, 1600000000, from + step) > limit) {
        note();
        if (step == 0) {
            note();
            if (from < limit)
                seen = 1;
        }
    }
}
int main(void)
{
    f(-2000000000, 0, 0);
    return !seen;
}
