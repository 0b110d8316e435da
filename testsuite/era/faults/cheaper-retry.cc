/* A check whose failure is caught inside the loop fails on every trip, so f gives up. */
// { dg-do run }
// { dg-options "-O2" }
#include <cstdlib>
static const long sizes[] = {5, 1, 9, 3}, limits[] = {2, 7, 4, 8};
__attribute__((noipa, noreturn)) void fail()
{
    throw 1;
}
__attribute__((noipa)) int f(long a, long b, const int *p, int tries)
{
    int i = 0;
    do {
        if (p[i] < 0)
            abort();
        try {
            if (sizes[a] > limits[b])
                fail();
            return i;
        } catch (...) {
        }
    } while (++i < tries);
    return -1;
}
int main()
{
    int p[] = {1, 1, 1, 1};
    return f(0, 0, p, 4) != -1;
}
