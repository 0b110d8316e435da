/* Must compile without -Wformat-truncation, as with plain GCC: the case label keeps the width to two digits. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stdio.h>
#include <stdlib.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void show(int lo, int hi)
{
    char text[3];
    if (lo < 0 || lo > hi || hi > lo + 50)
        return;
    switch (hi - lo) {
    case 0 ... 9:
        use(0);
        break;
    case 10 ... 50:
        snprintf(text, sizeof text, "%d", hi - lo);
        use(text);
        break;
    default:
        abort();
    }
}
int main(void)
{
    show(1, 20);
    return 0;
}
