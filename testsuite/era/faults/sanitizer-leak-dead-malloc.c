/* LSan must report the leak. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=leak" } */
#include <sanitizer/lsan_interface.h>
#include <stdlib.h>
#include <unistd.h>
char *kept;
__attribute__((noipa)) void f(unsigned x, unsigned y, unsigned z)
{
    char *p = malloc(100);
    if (x < y && y < z && z - x < 2)
        kept = p;
}
int main(void)
{
    for (int i = 0; i < 9; i++)
        f(1, 2, 3);
    _exit(!__lsan_do_recoverable_leak_check());
}
