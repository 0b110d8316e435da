/* Without its check a function may equal another. GCC merges them, and keeps the ranges of one. */
/* { dg-do run } */
/* { dg-era-variant "-O2" } */
/* { dg-era-variant "-Os" } */

#include "../test.h"

/* Too large to be inlined before the merging. */
static inline unsigned is_large(unsigned k)
{
    for (int j = 0; j < 4; j++) {
        use(j);
        use(j);
        use(j);
        use(j);
    }
    return k > 200;
}

static __attribute__((noinline)) long careful(unsigned i)
{
    if (i > 99)
        check_failed(__LINE__);
    return is_large(i + 1);
}

static __attribute__((noinline)) long careless(unsigned i)
{
    return is_large(i + 1);
}

TESTED long small(unsigned i, unsigned n)
{
    return i < n && n <= 10 ? careful(i) : 0;
}

TESTED long any(unsigned i)
{
    return careless(i);
}

int main(void)
{
    EXPECT(small(1, 2) == 0);
    EXPECT(any(1599) == 1);
}
