/* Must compile: on every path the loop sets x (through p or q) before it reads it; only the guard reads it earlier. */
/* { dg-do run } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stdlib.h>
struct str {
    unsigned char *data;
    long len;
};
__attribute__((noipa)) long f(struct str *s, int n, int which)
{
    int x, y;
    int *p = which ? &x : &y, *q = which ? &y : &x;
    long t = 0;
    unsigned char *d = s->data;
    for (int i = 0; i < n; i++) {
        if (i >= s->len)
            abort();
        *p = i;
        *q = 0;
        t += x;
        d[i] = 1;
    }
    return t;
}
unsigned char b[100];
int main(void)
{
    struct str s = {b, 100};
    return f(&s, 100, 1) != 4950;
}
