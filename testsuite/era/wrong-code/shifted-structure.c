/* Memory is reused for the same structure at another offset, so a[0] becomes a[1]. */
/* { dg-do run } */
/* { dg-options "-O2" } */

#include <stdlib.h>

struct s {
    int a[2];
};

__attribute__((noipa)) int reuse(char *memory, struct s *second)
{
    ((struct s *)(memory + sizeof(int)))->a[0] = 1;
    second->a[1] = 2;
    return ((struct s *)memory)->a[1];
}

int main(void)
{
    char *memory = malloc(16);
    return reuse(memory, (struct s *)memory) != 2;
}
