/* Functions that nothing is rewritten in. The first argument picks one whose premise is to fail. */
#include <limits.h>
#include <stdlib.h>

#define APART __attribute__((noipa))

APART void note(int value) {}

APART void compare_sum(int a, int b)
{
    if (a + b < 10)
        note(a);
}

APART void store_sum(int a, int b)
{
    note(a + b);
}

static int cells[2];

/* This lies: the result is not the only pointer to its memory. */
APART __attribute__((malloc)) int *allocate(void)
{
    return cells;
}

APART void set(int value)
{
    cells[0] = value;
}

APART int read_round_call(int i, int j, int value)
{
    int *own = allocate();
    int before = own[i];
    set(value);
    return before + own[j];
}

int main(int argc, char **argv)
{
    int which = argc > 1 ? atoi(argv[1]) : 0;
    compare_sum(which == 1 ? INT_MAX : 1, 1);
    read_round_call(0, 0, which == 2);
    store_sum(which == 3 ? INT_MAX : 1, 1);
    return 0;
}
