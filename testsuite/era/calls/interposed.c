// In a shared library another definition may answer the call, unless the flags rule that out.
// { dg-options "-fPIC" }
#include "local.h"

__attribute__((noinline)) unsigned exported(unsigned a)
{
    use(0);
    return a + 1;
}

__attribute__((noinline, visibility("hidden"))) unsigned hidden(unsigned a)
{
    use(0);
    return a + 1;
}

TESTED void call_both(unsigned x)
{
    CHECK(exported(x) == x + 1); // { dg-era kept }
    CHECK(hidden(x) == x + 1); // { dg-era check }
}
