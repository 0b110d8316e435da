/* Must compile without -Wformat-truncation, as with plain GCC (which warns without the sanitizer): second is in 0..59. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror -fsanitize=undefined" } */
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) int get(void)
{
    return 0;
}
__attribute__((noipa)) void tick(void)
{
    char text[3];
    int second = 0;
    while (get()) {
        if (++second == 60)
            second = 0;
        snprintf(text, sizeof text, "%02d", second);
        use(text);
    }
}
int main(void)
{
    tick();
    return 0;
}
