/* Must compile without -Wformat-overflow, as with plain GCC: the sum is in 0..99. ERA reports no rewrite. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void show(int a, int b, int c)
{
    char text[3];
    if (a < 0 || b < 0)
        return;
    if (c)
        use((void *)(long)(int)((unsigned)a + (unsigned)b));
    int sum = a + b;
    if (sum < 100) {
        sprintf(text, "%d", sum);
        use(text);
    }
}
int main(void)
{
    show(1, 2, 3);
    return 0;
}
