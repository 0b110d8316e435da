/* A program with one finding. It is false of any run with an argument, whose sum overflows. */
#include <limits.h>
#include <stdio.h>

__attribute__((noipa)) void measure(int low, int middle, int high)
{
    if (middle - low < 3 || high - middle < 3)
        return;
    puts("apart");
    if (high - low < 6)
        puts("close");
}

int main(int argc, char **argv)
{
    (void)argv;
    measure(argc > 1 ? INT_MIN + 1 : -3, 0, argc > 1 ? INT_MAX : 3);
    return 0;
}
