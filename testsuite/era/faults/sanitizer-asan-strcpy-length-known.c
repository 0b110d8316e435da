/* ASan must report that strcpy writes past the block. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
void __asan_on_error(void)
{
    _exit(0);
}
const char *__asan_default_options(void)
{
    return "detect_leaks=0";
}
char name[16];
__attribute__((noipa)) void other(void) {}
__attribute__((noipa)) void f(char *p, unsigned x, unsigned y, unsigned z)
{
    strcpy(name, "1234567");
    if (x < y && y < z && z - x < 2)
        other();
    strcpy(p, name);
}
int main(void)
{
    f(malloc(4), 1, 2, 3);
    return 1;
}
