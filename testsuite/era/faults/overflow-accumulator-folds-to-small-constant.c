/* The accumulator of a tail recursion wraps to the small constant -3. */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void note(void) {}
static int advance(int steps, int by, int from)
{
    return steps ? advance(steps - 1, by / 2 * 2, from) + by : from;
}
__attribute__((noipa)) int f(int from, int step, int limit)
{
    if (advance(2, 2147483647, from + step) > limit) {
        note();
        if (step == 0) {
            note();
            if (from < limit)
                return 1;
        }
    }
    return 0;
}
int main(void)
{
    return f(-2147483647, 0, 0) != 1;
}
