/* Must compile: the number has two digits at most. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address -Wformat-overflow=2 -Wformat-truncation=2 -Werror" } */
#include <stdio.h>
int h;
char buf[4];
__attribute__((noipa)) void f(unsigned a, unsigned n)
{
    if (a >= n)
        return;
    if (a / 3 >= n)
        h = 1;
    sprintf(buf, "%u", a % 100);
}
int main(void)
{
    f(1, 2);
}
