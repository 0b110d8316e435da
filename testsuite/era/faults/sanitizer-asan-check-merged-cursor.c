/* ASan must report the read past t; ERA removes the assertion between two reads of *s->at. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdio.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
char t[4];
__attribute__((noipa)) void warn(void) {}
__attribute__((noipa)) int g(char **at, char *out, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return 0;
    int c = **at;
    ++*at;
    *out = c;
    if (z - x < 2)
        warn();
    return **at;
}
int main(void)
{
    char *p = t + 3, o;
    g(&p, &o, 1, 2, 3);
    return 1;
}
