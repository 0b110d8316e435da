/* Must compile without -Wmaybe-uninitialized, as with plain GCC and as docs/loops.md promises. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror -ftrivial-auto-var-init=zero" } */
#include <stdlib.h>
__attribute__((noipa)) void note(int *flag)
{
    (void)flag;
}
__attribute__((noipa)) int copy(int first, float *a, const float *b, int n, int room, int *stop)
{
    float x, y;
    if (first)
        x = b[0];
    else
        y = b[1];
    for (int i = 0; i < n; i++) {
        if (i >= room)
            abort();
        a[i] = b[i];
    }
    if (first)
        note(stop);
    else
        note(stop + 1);
    if (*stop)
        return 0;
    return first ? x == b[0] : y == b[1];
}
float a[2], b[2];
int stop[2];
int main(void)
{
    return !copy(1, a, b, 2, 2, stop);
}
