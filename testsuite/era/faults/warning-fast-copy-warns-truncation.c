/* Must compile without -Wformat-truncation, as with plain GCC: the assert keeps i to two digits. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
__attribute__((noipa)) void use(char *s)
{
    (void)s;
}
__attribute__((noipa)) void names(unsigned char count)
{
    char name[8];
    for (int i = 0; i < count; i++) {
        assert(i < 100);
        snprintf(name, sizeof name, "ttyUS%d", i);
        use(name);
    }
}
int main(void)
{
    names(2);
    return 0;
}
