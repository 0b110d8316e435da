/* A check whose handler returns establishes nothing, so the checks after it must still fail. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow,bounds" } */

#include <limits.h>

int table[8], spare[8], sink;
static volatile int overflows, strays;

void __ubsan_handle_add_overflow(void *data, void *a, void *b)
{
    overflows++;
}

void __ubsan_handle_out_of_bounds(void *data, void *index)
{
    strays++;
}

__attribute__((noipa)) void use(const void *p, int x) {}

__attribute__((noipa)) void add(int a)
{
    use(0, a + 2);
    use(0, a + 1);
}

__attribute__((noipa)) void index_twice(unsigned i)
{
    use(&table[i], 0);
    use(&spare[i / 2], 0);
}

__attribute__((noipa)) int count(void)
{
    return 10 * overflows + strays;
}

int main(void)
{
    add(INT_MAX);
    index_twice(100);
    return count() != 22;
}
