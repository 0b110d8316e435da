/* Must compile, link and exit 0: the failure stub of `need` is called only from two other failure stubs. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <stdio.h>
#include <stdlib.h>
static void need(int bad, const char *what)
{
    if (bad) {
        fprintf(stderr, "%s: failed\n", what);
        fprintf(stderr, "giving up on %s\n", what);
        fprintf(stderr, "really, %s\n", what);
        fprintf(stderr, "really, %s\n", what);
        fprintf(stderr, "really, %s\n", what);
        fprintf(stderr, "really, %s\n", what);
        abort();
    }
}
#define STEP(name, test)                    \
    static inline int name(int x)           \
    {                                       \
        if (test) {                         \
            printf(#name ": bad %d\n", x);  \
            printf("try %d\n", -x);         \
            need(fflush(stdout), "output"); \
            abort();                        \
        }                                   \
        return x + 1;                       \
    }
STEP(up, x < 0)
STEP(down, x > 99)
int f1(int x)
{
    return up(x) + down(x);
}
int f2(int x)
{
    return up(x) * down(x);
}
int f3(int x)
{
    return up(x) - down(x);
}
int main(int c, char **v)
{
    return f1(c) + f2(c) + f3(c) != 8;
}
