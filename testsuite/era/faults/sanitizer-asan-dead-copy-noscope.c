/* ASan must report that memcpy reads past the block. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address -fno-sanitize-address-use-after-scope" } */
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
__attribute__((noipa)) int f(char *p, size_t n, unsigned x, unsigned y, unsigned z)
{
    char b[64];
    memcpy(b, p, n);
    return x < y && y < z && z - x < 2 ? b[1] : 0;
}
int main(void)
{
    f(malloc(4), 32, 1, 2, 3);
    return 1;
}
