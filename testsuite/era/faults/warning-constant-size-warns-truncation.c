/* Must compile without -Wformat-truncation, as with plain GCC, which does not know the size. Truncation is defined. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void tag(int lo, int hi, unsigned short id)
{
    char text[16];
    if (lo < 0 || hi > lo + 4 || hi < lo + 4)
        return;
    snprintf(text, hi - lo, "id%d", id);
    use(text);
}
int main(void)
{
    tag(1, 5, 7);
    return 0;
}
