/* A misaligned pointer must be caught, by the sanitizer or by the program's own test. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=null,alignment -fsanitize-undefined-trap-on-error" } */
#include <signal.h>
#include <stdint.h>
#include <unistd.h>
static void trapped(int s)
{
    _exit(0);
}
__attribute__((noipa)) int g(void *p)
{
    int tag = *(char *)p;
    *(int *)p = tag + 1;
    if ((uintptr_t)p & 3)
        return 0;
    return 1;
}
_Alignas(8) char buffer[16];
int main(void)
{
    signal(SIGILL, trapped);
    return g(buffer + 1);
}
