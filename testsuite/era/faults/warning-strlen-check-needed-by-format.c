/* Must compile without -Wformat-overflow, as with plain GCC: the assert keeps the name to 10 characters. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <assert.h>
#include <stdio.h>
#include <string.h>
struct user {
    char name[64];
};
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
__attribute__((noipa)) void show(struct user *u, int width)
{
    char text[12];
    size_t n = strlen(u->name);
    if (n > (size_t)width || width > 10 || width < 0)
        return;
    assert(n < 11);
    sprintf(text, "x%s", u->name);
    use(text);
}
int main(void)
{
    struct user u = {"ann"};
    show(&u, 5);
    return 0;
}
