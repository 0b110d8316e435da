/* A sum that is computed before its overflow test, and used only after it, leaves the test alone. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <limits.h>

__attribute__((noipa)) int fits(int offset, int length, int size)
{
    int room = INT_MAX - (length & INT_MAX);
    int end = offset + (length & INT_MAX);
    return !(offset > room || end > size);
}

__attribute__((noipa)) void accept(void) {}

__attribute__((noipa)) int accepts(int offset, int length, int size)
{
    int room = INT_MAX - (length & INT_MAX);
    int end = offset + (length & INT_MAX);
    if (offset > room || end > size)
        return 0;
    accept();
    return 1;
}

__attribute__((noipa)) int accepts_in_reverse(int offset, int length, int size)
{
    int room = INT_MAX - (length & INT_MAX);
    int end = offset + (length & INT_MAX);
    if (end > size || offset > room)
        return 0;
    accept();
    return 1;
}

int main(void)
{
    return fits(INT_MAX, 8, 100) || accepts(INT_MAX, 8, 100) || !accepts(1, 8, 100) ||
           accepts_in_reverse(INT_MAX, 8, 100);
}
