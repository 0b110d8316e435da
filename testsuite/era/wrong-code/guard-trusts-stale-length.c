/* The loop overwrites a length, and so fails a check before it first loads `*rows`. A guard that
 * goes by the old length must not load `*rows` until it knows that the stores miss that length. */
/* { dg-do run } */
/* { dg-additional-options "-fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "../test.h"

#include <signal.h>

int table[10];

TESTED void in_inner_loop(int *cells, const int *room, const long *rows, int n, int m)
{
    for (int i = 0; i < n; i++) {
        int j = 0;
        do {
            if (j >= *room)
                check_failed(__LINE__);
            cells[j] = 0;
        } while (++j < m);
        if (i >= *rows)
            check_failed(__LINE__);
    }
}

TESTED long in_same_block(int *cells, const int *index, const long *rows, int n)
{
    long sum = 0;
    for (int i = 0; i < n; i++) {
        cells[i] = 99;
        sum += table[*index];
        if (i >= *rows)
            check_failed(__LINE__);
    }
    return sum;
}

static void on_trap(int number)
{
    _Exit(0);
}

int main(void)
{
    int cells[100] = {100};
    EXPECT_FAILURE(in_inner_loop(cells, cells, NULL, 5, 100));
    (void)signal(SIGILL, on_trap);
    (void)signal(SIGTRAP, on_trap);
    in_same_block(cells, cells, NULL, 5);
    stop("no trap", __LINE__);
}
