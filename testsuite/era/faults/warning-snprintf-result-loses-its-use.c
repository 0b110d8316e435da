/* Must compile without -Wformat-truncation, as with plain GCC: the source tests the result of snprintf. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
char name[32];
__attribute__((noipa)) void label(int lo, int hi)
{
    char text[8];
    if (lo < 0 || hi < lo + 4)
        return;
    int length = snprintf(text, sizeof text, "%s", name);
    assert(hi - lo > 2 || length < 8);
    use(text);
}
int main(void)
{
    label(0, 4);
    return 0;
}
