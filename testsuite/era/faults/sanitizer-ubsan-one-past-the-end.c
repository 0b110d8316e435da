/* The index one past the end must still trap. From GCC 13, .UBSAN_BOUNDS carries the length, not the last index. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include <signal.h>
#include <unistd.h>
struct {
    int a[10], after;
} s;
__attribute__((noipa)) int get(unsigned i)
{
    return i <= 10 ? s.a[i] : 0;
}
static void trapped(int number)
{
    _exit(0);
}
int main(void)
{
    signal(SIGILL, trapped);
    signal(SIGTRAP, trapped);
    get(10);
    return 1;
}
