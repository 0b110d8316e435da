/* Must compile without -Wformat-overflow, as with plain GCC: a length is not negative. ERA reports no rewrite. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
static int length(const char *p)
{
    return *p ? 1 + length(p + 1) : 0;
}
__attribute__((noipa)) void show(const char *p)
{
    char text[3];
    int n = length(p);
    if (n < 100) {
        sprintf(text, "%d", n);
        use(text);
    }
}
int main(void)
{
    show("abc");
    return 0;
}
