/* The pointers are subtracted as records only where c[i] is set, which it never is: the branch on the length in bytes must go the right way. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
struct T {
    int a, b, c;
};
__attribute__((noipa)) long f(char *b, char *e, const char *c, long n)
{
    long s = 0;
    for (long i = 0; i < n; i++) {
        if (c[i]) {
            if (i >= (struct T *)e - (struct T *)b)
                abort();
            s += ((struct T *)b)[i].a;
        }
        if (e - b < 10)
            s += 1000;
        else
            s += b[i];
    }
    return s;
}
void h(int x)
{
    _exit(0);
}
_Alignas(4) char buf[1000], c[1000];
int main()
{
    signal(SIGABRT, h);
    return f(buf, buf + 8, c, 100) != 100000;
}
