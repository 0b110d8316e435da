/* Well-defined: the dangling pointer is never read. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=address" } */
#include <stdlib.h>
int t[100];
__attribute__((noipa)) void f(unsigned a, unsigned n, int *on)
{
    unsigned *p;
    {
        unsigned v = a;
        p = &v;
    }
    for (unsigned i = 0; i < n; i++) {
        if (on[i]) {
            if (i >= *p)
                abort();
            t[i]++;
        }
    }
}
int on[100];
int main(void)
{
    f(100, 100, on);
}
