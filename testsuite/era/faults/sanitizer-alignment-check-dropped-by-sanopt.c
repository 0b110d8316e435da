/* The misaligned load in get() must trap, as it does with plain GCC. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=null,alignment -fsanitize-undefined-trap-on-error" } */
#include <signal.h>
#include <unistd.h>
static void trapped(int s)
{
    _exit(0);
}
static __attribute__((noinline, noclone)) int get(int *p)
{
    return *p;
}
__attribute__((noipa)) int g(void *p)
{
    int tag = *(char *)p;
    *(int *)p = tag + 1;
    return get(p);
}
_Alignas(8) char buffer[16];
int main(void)
{
    signal(SIGILL, trapped);
    g(buffer + 1);
    return 1;
}
