/* Formally undefined (arithmetic on MAP_FAILED), but GCC keeps the test and open_arena returns -1. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#include <sys/mman.h>
struct arena {
    char *base, *end;
};
__attribute__((noipa)) int open_arena(struct arena *a, int fd)
{
    a->base = mmap(0, 4096, PROT_READ, MAP_PRIVATE, fd, 0);
    a->end = a->base + 4096;
    if (a->base == MAP_FAILED)
        return -1;
    return 0;
}
int main(void)
{
    struct arena a;
    return open_arena(&a, -1) != -1;
}
