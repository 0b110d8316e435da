/* The fortified strcpy overflows and must abort; ERA leaves its target unread, and GCC knows the length. */
/* { dg-do run } */
/* { dg-options "-O2 -D_FORTIFY_SOURCE=2" } */
#include <signal.h>
#include <string.h>
#include <unistd.h>
static void caught(int s)
{
    _exit(0);
}
char name[32];
__attribute__((noipa)) void other(void) {}
__attribute__((noipa)) int f(char *s, unsigned x, unsigned y, unsigned z)
{
    char b[8];
    size_t n = strlen(s);
    strcpy(b, s);
    return x < y && y < z && z - x < 2 ? b[1] : n;
}
int main(void)
{
    signal(SIGABRT, caught);
    f("0123456789abcdef", 1, 2, 3);
    return 1;
}
