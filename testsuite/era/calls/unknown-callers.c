// No assumption is made of a function that others could call.
// { dg-do run }
#include "local.h"

LOCAL void taken(long i, long n)
{
    CHECK(i < n); // { dg-era kept }
}

__attribute__((noinline)) void visible(long i, long n)
{
    CHECK(i < n); // { dg-era kept }
}

LOCAL void aliased(long i, long n)
{
    CHECK(i < n); // { dg-era kept }
}
void other_name(long i, long n) __attribute__((alias("aliased")));

/* GCC merges functions that are the same, and clones them for constant arguments. */
static __attribute__((noinline)) void careful_twin(long i, long n)
{
    if (i >= n) // { dg-era check }
        check_failed(0);
}

static __attribute__((noinline)) void careless_twin(long i, long n)
{
    if (i >= n) // { dg-era kept }
        check_failed(0);
}

void (*volatile indirectly[])(long, long) = {taken, other_name};

TESTED void carefully(long i, long n)
{
    for (; i < n; i++) {
        taken(i, n);
        visible(i, n);
        aliased(i, n);
        careful_twin(i, n);
        careless_twin(i, n);
    }
}

TESTED void carelessly(long i, long n)
{
    careless_twin(i, n);
}

int main(void)
{
    carefully(0, 2);
    EXPECT_FAILURE(indirectly[0](1, 1));
    EXPECT_FAILURE(indirectly[1](1, 1));
    EXPECT_FAILURE(carelessly(1, 1));
}
