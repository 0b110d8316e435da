/* Must compile without -Wformat-overflow, as with plain GCC: slot is a ring index in 0..99. */
/* { dg-do link } */
/* { dg-era-plain-may-fail 13 } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void ring(int *a, int n, int room)
{
    char text[3];
    int slot = 0;
    while (*a++) {
        if (++slot > 99)
            slot = 0;
        for (int i = 0; i < n; i++) {
            assert(i + slot < room);
            a[i]++;
        }
        sprintf(text, "%d", slot);
        use(text);
    }
}
int main(void)
{
    int a[2] = {0};
    ring(a, 0, 2);
    return 0;
}
