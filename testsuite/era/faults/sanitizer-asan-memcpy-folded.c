/* ASan must report that memcpy writes past the block. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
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
__attribute__((noipa)) void f(char *d, char *s, unsigned a, unsigned n)
{
    if (a < n)
        memcpy(d, s, 2 + (a / 3 >= n));
}
int main(void)
{
    f(malloc(1), "abcd", 1, 2);
    return 1;
}
