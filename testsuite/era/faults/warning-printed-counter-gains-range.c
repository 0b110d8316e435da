/* Without the bounds check GCC finds a range for the count, and takes it for the worst case. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include <stdio.h>
__attribute__((noipa)) void run(const char *name, int order, int layers) {}
int main(void)
{
    int orders[] = {0, 1, 3};
    char name[10];
    long count = 0;
    for (int layers = 0; layers <= 3; layers++)
        for (int order = 0; order < 3; order++) {
            sprintf(name, "5.%ld", ++count);
            printf("%s %d\n", name, orders[order]);
            run(name, orders[order], layers);
        }
}
