/* Must compile without -Wuse-after-free, as with plain GCC: the edit leaves only the realloc. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
#include <stdlib.h>

char *top;

__attribute__((noipa)) char *grow(char *start, unsigned x, unsigned y, unsigned z)
{
    if (x >= y || y >= z)
        return 0;
    size_t used = top - start;
    char *moved = z - x >= 2 ? realloc(start, 2 * used) : malloc(2 * used + 1);
    if (moved)
        top = moved + (top - start);
    return moved;
}

int main(void)
{
    return 0;
}
